// What a still and the site's picture must agree on: where things stand, and what they are called.
import type {
  Bars,
  Calendar,
  Drawing,
  Figure,
  Label,
  Source,
  Tone,
} from "../../../lessons/figure.ts";
import { drawWhitespace, printable } from "../../terminal/whitespace.ts";

/** One character of a source, as it is drawn. */
export interface Glyph {
  char: string;
  text: string;
  columns: number;
  /** It stands for whitespace. */
  blank: boolean;
  tone?: Tone;
}

export function tabWidthOf({ ruler = 4 }: Source): number {
  return Math.max(ruler, 1);
}

/** A line break, or the end of the text, is drawn only where it is marked. */
export function glyphsOf(source: Source): Glyph[][] {
  const { text, marks = [] } = source;
  const tab = tabWidthOf(source);
  const toneAt = (at: number): Tone | undefined =>
    marks.find(({ start, end }) => start === at || (start < at && at < end))?.tone;
  let at = 0;
  const lines = text.split("\n").map((line) => {
    const codeStart = at + line.length - line.trimStart().length;
    const codeEnd = at + line.trimEnd().length;
    let column = 0;
    const glyphs = Array.from(line, (char): Glyph => {
      const drawn = at < codeStart || at >= codeEnd ? drawWhitespace(char) : printable(char);
      const columns = char === "\t" ? tab - (column % tab) : [...drawn].length;
      const glyph = { char, text: drawn, columns, blank: drawn !== char, tone: toneAt(at) };
      column += columns;
      at += char.length;
      return glyph;
    });
    const tone = toneAt(at);
    if (tone && tone !== "faint")
      glyphs.push({
        char: "\n",
        text: at < text.length ? "↵" : " ",
        columns: 1,
        blank: true,
        tone,
      });
    at += 1;
    return glyphs;
  });
  return lines.length > 1 && lines.at(-1)?.length === 0 ? lines.slice(0, -1) : lines;
}

export function columnsOf(glyphs: Glyph[]): number {
  return glyphs.reduce((sum, glyph) => sum + glyph.columns, 0);
}

export function labelWidth({ shape, text, columns }: Label): number {
  return columns ?? [...text].length + (shape === "box" ? 2 : 0);
}

type Group = NonNullable<Source["groups"]>[number];

/** Brackets that overlap stand in different lanes of the margin, the longest furthest out. */
export function lanesOf({ groups = [] }: Source): Group[][] {
  const lanes: Group[][] = [];
  for (const group of groups.toSorted((a, b) => b.to - b.from - (a.to - a.from))) {
    const free = lanes.find((lane) => lane.every((it) => it.to < group.from || it.from > group.to));
    if (free) free.push(group);
    else lanes.push([group]);
  }
  return lanes;
}

export function bracketAt(lane: Group[], line: number): "only" | "first" | "last" | "mid" | "none" {
  const group = lane.find(({ from, to }) => from <= line && line <= to);
  if (!group) return "none";
  if (group.from === line) return group.to === line ? "only" : "first";
  return group.to === line ? "last" : "mid";
}

/** The days to draw, which run past the month's end to its last mark, as far as two digits go. */
export function daysOf({ days, marks = {} }: Calendar): number[] {
  const first = marks[0] ? 0 : 1;
  const last = Math.min(Math.max(days, ...Object.keys(marks).map(Number)), 99);
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

/** Rounded down, so that only all of them is "100%". */
export function percentOf({ value, of }: Bars["rows"][number]): string {
  return `${of > 0 ? Math.floor((value * 1000) / of) / 10 : 0}%`;
}

/** Moves and scales strokes to touch the sides of a box, whose y runs downwards from 0. */
export function fitStrokes(
  { strokes, goal = [] }: Drawing,
  maxWidth: number,
  maxHeight: number,
): { strokes: Drawing["strokes"]; width: number; height: number } {
  const finite = (all: Drawing["strokes"]): Drawing["strokes"] =>
    all.filter(({ x1, y1, x2, y2 }) => [x1, y1, x2, y2].every(Number.isFinite));
  const drawn = finite(strokes);
  const framed = drawn.concat(finite(goal));
  if (framed.length === 0) return { strokes: [], width: 0, height: 0 };
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { x1, y1, x2, y2 } of framed) {
    [left, right] = [Math.min(left, x1, x2), Math.max(right, x1, x2)];
    [bottom, top] = [Math.min(bottom, y1, y2), Math.max(top, y1, y2)];
  }
  const fit = Math.min(maxWidth / (right - left), maxHeight / (top - bottom));
  const scale = Number.isFinite(fit) ? fit : 0;
  const across = (x: number): number => (x - left) * scale || 0;
  const down = (y: number): number => (top - y) * scale || 0;
  return {
    strokes: drawn.map(({ x1, y1, x2, y2, hue }) => ({
      x1: across(x1),
      y1: down(y1),
      x2: across(x2),
      y2: down(y2),
      hue,
    })),
    width: across(right),
    height: down(bottom),
  };
}

/** How far a figure's knob goes for this input. */
export function knobRange({ knob }: Figure, input: string): { min: number; max: number } {
  if (!knob) return { min: 0, max: 0 };
  const max = typeof knob.max === "function" ? knob.max(input) : knob.max;
  return { min: knob.min, max: Math.max(max, knob.min) };
}

/** Every value that the knob can take for this input. */
export function knobValues(figure: Figure, input: string): number[] {
  const { min, max } = knobRange(figure, input);
  const notch = figure.knob?.notch ?? 1;
  return Array.from({ length: (max - min) / notch + 1 }, (_, nth) => min + nth * notch);
}
