import { start, step } from "#earlier/05-line-numbers";
import { drive } from "#given/drive";
import type { Figure, Paint, Shape } from "../figure.ts";
import { reading, withCursor } from "../support/reading.ts";
import { countLines, placeOf, widestLine } from "../support/shapes.ts";
import { tapeOf } from "../support/tape.ts";

const SIGNS = { good: "✓", bad: "✗" };
const toneOf = (sign: string): Paint => ({ tone: sign === SIGNS.good ? "good" : "bad" });

export const oneRow: Figure = {
  caption: "The same source as you see it, and as the analyser does. Each ↵ adds 1 to the line.",
  input: "a:\n  b\n\n c",
  knob: reading(9),
  draw(input, read) {
    const states = [...drive(input, start(input), step)];
    const tape = tapeOf(input, read - 1);
    const shapes = [
      ...tape.cells(1, (index) => placeOf(input, index)[1]),
      ...tape.track(
        "line",
        2,
        states.map((it) => `${it.line}`),
        (line) => ({ tint: +line }),
      ),
      ...tape.track(
        "verdict",
        3,
        states.map((it) => (it.verdict ? SIGNS[it.verdict] : "")),
        toneOf,
      ),
    ];
    const { line, verdict } = states[read - 1] ?? start(input);
    const [columns, rows] = [widestLine(input) + 2, countLines(input)];
    const bands = Array.from({ length: Math.min(line, rows) }, (_, nth): Shape => {
      return { shape: "band", from: [0, nth + 1], to: [columns, nth + 1], tint: nth + 1 };
    });
    return [
      {
        ...withCursor(input, read),
        sketch: { columns, rows, shapes: bands, says: `line ${line}` },
      },
      {
        kind: "diagram",
        sketch: { columns: tape.columns, rows: 3, shapes, says: `verdict ${verdict}` },
      },
    ];
  },
};
