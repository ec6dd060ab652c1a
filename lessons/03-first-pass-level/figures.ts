import { endsIndent, start, step } from "#earlier/03-first-pass-level";
import { drive } from "#given/drive";
import type { Figure, Shape } from "../figure.ts";
import { reading, withCursor } from "../support/reading.ts";
import { placeOf, words } from "../support/shapes.ts";
import { tapeOf } from "../support/tape.ts";

/** Each number keeps its colour in both figures. */
const [LEVEL, FLAG, COUNT] = [{ tint: 1 }, { tint: 2 }, { tint: 3 }];

export const twoNumbers: Figure = {
  caption: "Each indented line has its own count. The first count becomes the level, for good.",
  knob: { label: "Width of line 2", min: 1, max: 7, value: 4 },
  draw(_, width) {
    const text = `if hot:\n${" ".repeat(width)}if dry:\n        pour\n    rest`;
    const states = [start(text), ...drive(text, start(text), step)];
    const indents = [...text].flatMap((_, at) =>
      endsIndent(states[at], text.charAt(at + 1))
        ? [{ row: placeOf(text, at)[1], count: states[at + 1].count }]
        : [],
    );
    const { level } = states[text.length];
    const shapes: Shape[] = [
      { shape: "band", from: [0, 2], to: [level, 5], ...LEVEL },
      ...indents.flatMap(({ row, count }): Shape[] => [
        { shape: "measure", row, from: 0, to: count, text: `${count}`, ...COUNT },
        words(`count ${count}`, [18, row], COUNT),
      ]),
      { shape: "measure", row: 5, from: 0, to: level, text: `${level}`, ...LEVEL },
      words(`level ${level}, set by line 2`, [level + 1, 5], LEVEL),
    ];
    const says = `The counts are ${indents.map(({ count }) => count).join(", ")}. The level is ${level}.`;
    return [{ kind: "source", text, drag: 2, sketch: { columns: 31, rows: 5, shapes, says } }];
  },
};

export const flags: Figure = {
  caption:
    "Under each character is the state after it. The flag is on before each space of an indent.",
  input: "if a:\n   b c\n d",
  knob: reading(12),
  draw(input, read) {
    const states = [...drive(input, start(input), step)];
    const tape = tapeOf(input, read - 1);
    const shapes = [
      ...tape.cells(1),
      ...tape.track(
        "indentOn",
        2,
        states.map((it) => (it.indentOn ? "on" : "")),
        () => FLAG,
      ),
      ...tape.track(
        "count",
        3,
        states.map((it) => `${it.count}`),
        () => COUNT,
      ),
      ...tape.track(
        "level",
        4,
        states.map((it) => `${it.level}`),
        () => LEVEL,
      ),
    ];
    const { indentOn, count, level } = states[read - 1] ?? start(input);
    const says = `indentOn ${indentOn}, count ${count}, level ${level}`;
    const sketch = { columns: tape.columns, rows: 4, shapes, says };
    return [withCursor(input, read), { kind: "diagram", sketch }];
  },
};
