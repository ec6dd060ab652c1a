import { type LogicalLine, logicalLines } from "#earlier/09-logical-lines";
import { firstError } from "#earlier/12-check-real-code";
import { contenders, type Reading, search, widthOf } from "#earlier/18-mend-it";
import type { Figure, Shape, Tone } from "../figure.ts";
import { frame, words } from "../support/shapes.ts";
import { beamSketch, KEPT } from "./beam.ts";
import { distance, movedLine, UNIT } from "./moved.ts";

const SHOWN = 3;
const CARD = 13;
const MOST_LINES = 12;

const linesOf = (text: string): LogicalLine[] => [...logicalLines(text)];

/** The file as one reading has it, over its cost. */
function card(lines: LogicalLine[], { widths, cost }: Reading, left: number, tone?: Tone): Shape[] {
  const sign = tone === undefined ? "" : tone === "good" ? " ✓" : " ?";
  return [
    frame([left, 1], [left + CARD - 0.4, lines.length], { tone }),
    words(`cost ${cost}${sign}`, [left + 0.3, lines.length + 1], { tone }),
    ...lines.flatMap((line, at) =>
      movedLine(line.text, widthOf(line), widths[at], [left + 0.3, at + 1]),
    ),
  ];
}

export const ranked: Figure = {
  caption: "Three ways to read the file. A reading costs as much as its arrows are long.",
  knob: { label: "Width of line 3", min: 0, max: 8, value: 5 },
  draw(_, width) {
    const text = `if wet:\n    dry()\n${" ".repeat(width)}go()\nhum()`;
    const readings = search(text, UNIT, distance).slice(0, SHOWN);
    const isValid = firstError(text) === null;
    const left = isValid ? readings.slice(0, 1) : contenders(readings);
    const tone = left.length === 1 ? "good" : "bad";
    const verdict = left.length === 1 ? "One is clearly best." : "Too close to call.";
    const shapes = readings.flatMap((reading, nth) =>
      card(linesOf(text), reading, nth * CARD, left.includes(reading) ? tone : undefined),
    );
    const says = readings.map((it) => `Widths ${it.widths.join(" ")} cost ${it.cost}.`).join(" ");
    const written = {
      columns: 15,
      rows: 5,
      shapes: [words("as written", [0, 5])],
      says: `Line 3 is ${width} wide.`,
    };
    return [
      { kind: "source", text, drag: 3, sketch: written },
      { kind: "diagram", sketch: { columns: SHOWN * CARD, rows: 5, shapes, says } },
      { kind: "note", text: isValid ? "Nothing to mend." : verdict, tone },
    ];
  },
};

export const beam: Figure = {
  caption: `Each path down is a reading, and each number its cost so far. This beam keeps only the ${KEPT} cheapest.`,
  input: "def f():\n    a\nb\n    c\n    d",
  knob: { label: "Lines read", min: 1, max: (text) => linesOf(text).length, value: 5, plays: true },
  draw(text, read) {
    const lines = linesOf(text);
    if (lines.length > MOST_LINES) {
      const note = `This figure has room for ${MOST_LINES} lines of code.`;
      return [
        { kind: "source", text },
        { kind: "note", text: note, tone: "faint" },
      ];
    }
    const marks = lines.slice(read - 1, read).map(({ offset, text }) => ({
      start: offset,
      end: offset + text.length,
      tone: "focus" as const,
    }));
    return [
      { kind: "source", text, marks },
      { kind: "diagram", sketch: beamSketch(lines, read) },
    ];
  },
};
