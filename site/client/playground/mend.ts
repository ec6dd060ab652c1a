// What the playground says of a repair, and how it shows one that has not been made yet.
import { count } from "../../../library/analyser/wording.ts";
import type { Fixed } from "../../../library/mending/index.ts";
import { drawWhitespace, printable } from "../../../tools/terminal/whitespace.ts";
import { type Html, html } from "../../shared/html.ts";
import { andMore } from "../../shared/verdicts.ts";

const MOST_LINES = 200;

/** What "Mend it" did, and what it left. The note under a faulty line gives its choices. */
export function describeFix({ changes, suggestions, doubts, diagnostics }: Fixed): string {
  if (changes.length + diagnostics.length === 0) return "There is nothing to mend.";
  const lines = changes.length === 1 ? `line ${changes[0].line}` : count(changes.length, "line");
  const words = changes.length > 0 ? [`Mended ${lines}.`] : [];
  if (suggestions.length > 0) words.push("Read the suggestion before you take it.");
  else if (doubts.length > 0)
    words.push(`Line ${doubts[0].line} could mean different things, so it is left alone.`);
  else if (diagnostics.length > 0) words.push(`Line ${diagnostics[0].line} needs mending by hand.`);
  return words.join(" ");
}

/** Each line that the suggestions would move, before and after. */
export function drawSuggestions({ source, suggestions }: Fixed): Html {
  const lines = source.split("\n");
  const changes = suggestions.flatMap((suggestion) => suggestion.changes);
  const rows = changes.slice(0, MOST_LINES).map(({ line, before, after }) => {
    const [number, code] = [
      String(line).padStart(3),
      printable(lines[line - 1].slice(before.length)),
    ];
    return html`<del>${number} - ${drawWhitespace(before)}${code}</del><ins>${number} + ${drawWhitespace(after)}${code}</ins>`;
  });
  return html`<pre tabindex="0">${rows}</pre>${andMore(changes.length, rows.length)}`;
}
