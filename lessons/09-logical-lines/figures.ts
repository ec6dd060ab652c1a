import { logicalLines, normaliseLineEnds } from "#earlier/09-logical-lines";
import type { Figure, Part, Shape } from "../figure.ts";
import { type Stretch, stretchesOf } from "../support/frames.ts";
import {
  countLines,
  drawnWidth,
  highlight,
  link,
  placeOf,
  widestLine,
  words,
} from "../support/shapes.ts";

const stretchesIn = (source: string): Stretch[] =>
  [...logicalLines(normaliseLineEnds(source))].flatMap(stretchesOf);

/** What has been read, each part in the colour of the innermost bracket that was open there. */
function insides(text: string, read: Stretch[]): Shape[] {
  return read.flatMap(({ start, end, open }, nth) => {
    const before = read[nth - 1] ?? { end: 0, open: [] };
    const spans = [
      [before.end, start, before.open.length],
      [start, end, Math.max(open.length, before.open.length)],
    ];
    return spans.flatMap(([from, to, tint]) =>
      tint > 0 ? highlight(text, from, to, { tint }) : [],
    );
  });
}

export const brackets: Figure = {
  caption: "A newline ends a logical line only when no bracket is open.",
  input: 'pack(["map :)",\n  "rope"],  # (2\n     bag)\ngo()\n',
  knob: {
    label: "Read so far",
    min: 0,
    max: (input) => stretchesIn(input).length - 1,
    value: 7,
    plays: true,
  },
  draw(input, index): Part[] {
    const text = normaliseLineEnds(input);
    const read = stretchesIn(text).slice(0, index + 1);
    const { start, end, open } = read.at(-1) ?? { start: 0, end: 0, open: [] };
    const groups = Array.from(logicalLines(text), (it) => ({ from: it.line, to: it.endLine }));
    const [right, here] = [widestLine(text) + 2, placeOf(text, end)[1]];
    const newlines = text.split("\n", countLines(text)).flatMap((line, nth) => {
      const group = groups.find(({ from, to }) => from <= nth + 1 && nth + 1 <= to);
      if (group === undefined) return [];
      const ends = group.to === nth + 1;
      const paint = nth + 1 > here ? ({ tone: "faint" } as const) : { tint: ends ? 4 : undefined };
      const leader = link(
        [
          [drawnWidth(line) + 1, nth + 1],
          [right - 0.5, nth + 1],
        ],
        { tone: "faint" },
      );
      return [leader, words(ends ? "↵ ends it" : "↵ goes on", [right, nth + 1], paint)];
    });
    const says = `A newline here ${open.length > 0 ? "would mean nothing" : "would end the line"}.`;
    const shapes = [...insides(text, read), ...newlines];
    const sketch = { columns: right + 9, rows: countLines(text), shapes, says };
    return [
      { kind: "source", text, groups, marks: [{ start, end, tone: "focus" }], sketch },
      { kind: "stack", label: "Open", items: open.map((text, nth) => ({ text, tint: nth + 1 })) },
      { kind: "note", text: says },
    ];
  },
};
