import { countSpaces, START, step } from "#earlier/02-whitespace-aware-lexer";
import type { Figure } from "../figure.ts";
import { around, drawn, reading, withCursor } from "../support/reading.ts";
import { countLines, gauge, shortened, widestLine, words } from "../support/shapes.ts";

const CODE = "in code";
const INDENT = "in an indent";

export const machine: Figure = {
  caption: "A space is counted only while the machine is in an indent.",
  input: "if hot:\n    pour it",
  knob: reading(10),
  draw(input, read) {
    const [before, after] = around(input, read, START, step);
    // One character can take two arrows: into the indent or round it, and then out.
    const inside = countSpaces(before, input.charAt(read - 1)).indentOn;
    const arrows = [
      { from: CODE, to: INDENT, label: "↵ after colon", taken: inside && !before.indentOn },
      { from: INDENT, to: INDENT, label: "count a space", taken: before.indentOn },
      { from: INDENT, to: CODE, label: "no space next", taken: inside && !after.indentOn },
    ];
    const { count, level } = after;
    const [below, last] = [countLines(input) + 1, drawn(after.last) || '""'];
    const shapes = [
      ...gauge("count", count, below, 3),
      ...gauge("level", level, below + 1, 1),
      words(`last ${shortened(last, 8)}`, [0, below + 2]),
    ];
    const says = `last ${last}, count ${count}, level ${level}`;
    const sketch = { columns: widestLine(input) + 10, rows: below + 2, shapes, says };
    return [
      { ...withCursor(input, read), sketch },
      { kind: "machine", states: [CODE, INDENT], arrows, current: after.indentOn ? INDENT : CODE },
    ];
  },
};
