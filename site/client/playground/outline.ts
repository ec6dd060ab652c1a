import type { Definition } from "../../../library/analyser/index.ts";
import { printable } from "../../../tools/terminal/whitespace.ts";
import { type Html, html } from "../../shared/html.ts";
import { andMore } from "../../shared/verdicts.ts";

const MAX_DEFINITIONS = 2000;

function entry({ kind, name, startLine, endLine, depth }: Definition): Html {
  return html`<li style="--depth: ${depth}"><button type="button" data-line="${startLine}">
<span><span class="code-keyword">${kind === "class" ? "class" : "def"}</span> ${printable(name)}</span>
<span class="quiet">${startLine}–${endLine}</span></button></li>`;
}

export function drawOutline(definitions: Definition[]): Html {
  if (definitions.length === 0) return html`<p class="quiet">No functions or classes.</p>`;
  const shown = definitions.slice(0, MAX_DEFINITIONS);
  return html`<ol>${shown.map(entry)}</ol>${andMore(definitions.length, shown.length)}`;
}
