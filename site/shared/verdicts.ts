import { check, type Diagnostic } from "../../library/index.ts";
import type { PythonError } from "../../tools/cpython/python.ts";
import { printable } from "../../tools/terminal/whitespace.ts";
import { type Html, html } from "./html.ts";

/** A page stays quick however many faults a file has. */
export const MAX_SHOWN = 100;

export function accepted(words = "No fault found"): Html {
  return html`<p class="accepted">${words}</p>`;
}

/** Line 0 stands for a fault that has no place. */
export function rejected({ kind, line, message }: PythonError): Html {
  const place = line !== 0 && ` on line ${line}`;
  return html`<p class="rejected"><strong>${kind}${place}</strong> ${printable(message)}</p>`;
}

export function card(judge: string, verdict: Html): Html {
  return html`<div class="verdict"><p class="label">${judge}</p>${verdict}</div>`;
}

export function andMore(total: number, shown: number): Html {
  return html`${total > shown && html`<p class="quiet">And ${total - shown} more.</p>`}`;
}

function faults(diagnostics: Diagnostic[]): Html {
  if (diagnostics.length === 0) return accepted();
  const shown = diagnostics.slice(0, 5);
  return html`${shown.map(rejected)}${andMore(diagnostics.length, shown.length)}`;
}

/** The article's rule beside the finished analyser, whose `diagnostics` these are. */
export function bothRules(source: string, diagnostics: Diagnostic[]): Html {
  return html`${[
    card("The article’s rule", faults(check(source, { rule: "article" }))),
    card("The finished analyser", faults(diagnostics)),
  ]}`;
}
