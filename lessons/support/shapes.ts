// Shapes that the figures of several lessons draw on their source.
import type { Band, Label, Paint, Point, Shape } from "./figure.ts";

/** How wide the start of a line is drawn, with tab stops `tab` apart. */
export function drawnWidth(text: string, tab = 4): number {
  return [...text].reduce((at, char) => at + (char === "\t" ? tab - (at % tab) : 1), 0);
}

export function widestLine(text: string): number {
  return Math.max(...text.split("\n").map((line) => drawnWidth(line)));
}

/** A final newline starts no line. */
export function countLines(text: string): number {
  return text.replace(/\n$/, "").split("\n").length;
}

/** Where the character at `offset` is drawn. */
export function placeOf(text: string, offset: number): Point {
  const lines = text.slice(0, offset).split("\n");
  return [drawnWidth(lines[lines.length - 1]), lines.length];
}

export function words(text: string, at: Point, paint: Paint = {}): Label {
  return { shape: "words", text, at, ...paint };
}

export function box(text: string, at: Point, columns: number, paint: Paint = {}): Label {
  return { shape: "box", text, at, columns, ...paint };
}

export function link(through: Point[], paint: Paint = {}): Shape {
  return { shape: "link", through, ...paint };
}

/** A band with an outline. */
export function frame(from: Point, to: Point, paint: Paint = {}): Band {
  return { shape: "band", from, to, outlined: true, ...paint };
}

/** The frame round a block, which starts just short of its code, and inside its parent's. */
export function blockFrame(
  width: number,
  rows: [number, number],
  right: number,
  depth: number,
): Band {
  return frame([width - 0.6, rows[0]], [right - depth / 2, rows[1]], { tint: depth });
}

/** Bands behind the text from `start` up to `end`, one for each line. */
export function highlight(text: string, start: number, end: number, paint: Paint): Band[] {
  const [left, top] = placeOf(text, start);
  const lines = text.slice(start, end).replace(/\n$/, "").split("\n");
  return lines.map((line, nth) => {
    const from = nth === 0 ? left : 0;
    const to = drawnWidth(" ".repeat(from) + line);
    return { shape: "band", from: [from, top + nth], to: [to, top + nth], ...paint };
  });
}

/** A line of code that stands in a sketch, with its indent as dots. */
export function codeLine(
  code: string,
  width: number,
  [left, row]: Point,
  paint: Paint = {},
): Label[] {
  return [
    { shape: "code", text: "·".repeat(width), at: [left, row], tone: "faint" },
    { shape: "code", text: code, at: [left + width, row], ...paint },
  ];
}

/** The first line of `text`, cut to fit. */
export function shortened(text: string, columns: number): string {
  const chars = [...text.split("\n")[0].replace(/\s/g, " ")];
  return chars.length > columns ? `${chars.slice(0, columns - 1).join("")}…` : chars.join("");
}

/** A width, measured from the margin, with its name after it. */
export function gauge(name: string, width: number, row: number, tint: number): Shape[] {
  return [
    { shape: "measure", row, from: 0, to: width, tint },
    words(`${name} ${width}`, [width === 0 ? 0 : width + 1, row], { tint }),
  ];
}
