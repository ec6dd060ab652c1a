import { logicalLines, normaliseLineEnds } from "#earlier/09-logical-lines";
import { findDefinitions } from "#earlier/11-function-boundaries";
import type { Figure, Paint, Part } from "../figure.ts";
import {
  countLines,
  drawnWidth,
  frame,
  link,
  shortened,
  widestLine,
  words,
} from "../support/shapes.ts";

export const ends: Figure = {
  caption: "Each line stretches the definitions that it is inside, and ends the rest.",
  input: "class Kiln:\n  def fire():\n    heat()\n\n  def cool(): pass\ndone = True\n",
  knob: {
    label: "Logical lines read",
    min: 1,
    max: (input) => [...logicalLines(normaliseLineEnds(input))].length,
    value: 4,
    plays: true,
  },
  draw(input, count): Part[] {
    const text = normaliseLineEnds(input);
    const last = [...logicalLines(text)].slice(0, count).at(-1);
    if (last === undefined) return [{ kind: "source", text }];
    const end = last.offset + last.text.length;
    const found = findDefinitions(text.slice(0, end));
    const open = found.filter(({ endLine }) => endLine === last.endLine);
    const [lines, right] = [text.split("\n"), widestLine(text) + 2];
    const shapes = found.flatMap((definition) => {
      const { name, startLine, endLine, depth } = definition;
      const paint: Paint = open.includes(definition) ? { tint: depth + 1 } : { tone: "faint" };
      const left = drawnWidth(lines[startLine - 1].replace(/\S.*/, ""));
      const edge = right - Math.min(depth, 3) / 2;
      return [
        frame([left - 0.4, startLine], [edge, endLine], paint),
        link(
          [
            [edge, startLine],
            [right + 0.6, startLine],
          ],
          paint,
        ),
        words(`${shortened(name, 6)} ${startLine}-${endLine}`, [right + 1, startLine], paint),
      ];
    });
    const says = found
      .map((it) => `${it.name} is lines ${it.startLine} to ${it.endLine}`)
      .join(", ");
    const marks = [
      { start: last.offset, end, tone: "focus" } as const,
      { start: end, end: text.length, tone: "faint" } as const,
    ].filter((mark) => mark.start < mark.end);
    const sketch = {
      columns: right + 11,
      rows: countLines(text),
      shapes,
      says: says || "No definitions",
    };
    return [
      { kind: "source", text, marks, sketch },
      {
        kind: "stack",
        label: "Open",
        items: open.map(({ name, depth }) => ({ text: name, tint: depth + 1 })),
      },
    ];
  },
};
