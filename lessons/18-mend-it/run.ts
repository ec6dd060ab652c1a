import { type LogicalLine, logicalLines } from "#earlier/09-logical-lines";
import { mend, propose, widthOf } from "../../exercises/18-mend-it.ts";
import type { Frame, Row } from "../kit.ts";

/** Each line, with the widths that the remaining choices give it. */
function mended(source: string) {
  const choices = mend(source);
  return Array.from(logicalLines(source), (line, at) => {
    const widths = [...new Set(choices.map((choice) => choice[at]))];
    const written = widthOf(line);
    let verdict = widths[0] === written ? "" : "moved";
    if (widths.length !== 1) verdict = widths.length === 0 ? "no repair" : "refused";
    return {
      line,
      width: widths[0] ?? written,
      state: { written, meant: widths.join(" or "), verdict },
    };
  });
}

export function run(source: string): Row[] {
  return mended(source).map(({ line, state }) => ({ line: line.line, text: line.text, ...state }));
}

/** Follows the first of the choices, to show what was proposed for each line on the way. */
export function frames(source: string): Frame[] {
  let stack = [0];
  let previous: LogicalLine | null = null;
  return mended(source).map(({ line, width, state }) => {
    const { offset, indent, text } = line;
    const proposed = propose([...stack], previous, state.written, 4).toSorted((a, b) => a - b);
    stack = [...stack.filter((open) => open < width), width];
    previous = line;
    const shown = { proposed: proposed.join(", "), ...state };
    return { start: offset - indent.length, end: offset + text.length, state: shown };
  });
}

export const inputs: string[] = [
  "if hungry:\n  if awake:\n  peck()\n",
  "if a:\n    if b:\n        c\n      d\n",
  "if a:\n    b\n     c\n     d\n    e\n",
  "if a:\n    b\nc\n    d\n",
];
