import { logicalLines, normaliseLineEnds } from "#earlier/09-logical-lines";
import type { Figure, Part } from "../figure.ts";
import { type Stretch, stretchesOf } from "../support/frames.ts";

const stretchesIn = (source: string): Stretch[] => [...logicalLines(source)].flatMap(stretchesOf);

export const brackets: Figure = {
  caption: "The margin joins the physical lines of each logical line.",
  input: 'pack(["map :)",\n  "rope"],  # (2\n     bag)\ngo()\n',
  knob: {
    label: "Read so far",
    min: 0,
    max: (input) => Math.max(stretchesIn(input).length - 1, 0),
    value: 4,
  },
  draw(input, index): Part[] {
    const text = normaliseLineEnds(input);
    const { start, end, open } = stretchesIn(text)[index] ?? { start: 0, end: 0, open: [] };
    const groups = Array.from(logicalLines(text), (it) => ({ from: it.line, to: it.endLine }));
    const verdict = open.length > 0 ? "would mean nothing" : "would end the line";
    return [
      {
        kind: "source",
        text,
        groups: groups.filter(({ from, to }) => from < to),
        marks: [{ start, end, tone: "focus" }],
      },
      { kind: "stack", label: "Open brackets", items: open.map((text) => ({ text })) },
      { kind: "note", text: `A newline here ${verdict}.` },
    ];
  },
};
