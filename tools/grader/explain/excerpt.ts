// Values and texts that are too long for one line. What is left out is never the place that matters.

import { drawEdges, printable } from "../../terminal/whitespace.ts";
import { isObject, quote, show, showsAll } from "./show.ts";

/** The way into a value: a field's name, a list's index, or last of all a place in a string. */
export type ValuePath = (string | number)[];

/** An input of up to this many lines, or items, is shown whole. */
const WHOLE = 40;
const AT_EACH_END = 5;
const AROUND = 2;

/** What fits beside a label in a terminal, and what fits in two such lines. */
const ONE_LINE = 66;
const TWO_LINES = 130;

const DEEPEST = 12;
const MOST_LEVELS = 5;
const LEAD_IN = 40;

/** Both ends of a long list, and the places around `focus`, with a count for each gap. */
function excerpt<T>(
  items: T[],
  noun: string,
  draw: (item: T, at: number) => string[],
  focus: number[] = [],
): string[] {
  const isKept = (at: number): boolean =>
    items.length <= WHOLE ||
    at < AT_EACH_END ||
    at >= items.length - AT_EACH_END ||
    focus.some((place) => Math.abs(at - place) <= AROUND);
  const lines: string[] = [];
  let hidden = 0;
  for (const [at, item] of items.entries()) {
    if (!isKept(at)) hidden += 1;
    else {
      if (hidden === 1) lines.push(...draw(items[at - 1], at - 1));
      if (hidden > 1) lines.push(`… ${hidden} more ${noun}`);
      lines.push(...draw(item, at));
      hidden = 0;
    }
  }
  return lines;
}

/** A text with its line numbers. However long it is, the lines in `focus` are there. */
export function numbered(text: string, focus: number[] = []): string[] {
  const lines = text.split(/(?<=\n)/);
  const width = String(lines.length).length;
  const draw = (line: string, at: number): string[] => {
    const ends = line.length > 3 * TWO_LINES && [line.slice(0, TWO_LINES), line.slice(-TWO_LINES)];
    const drawn = ends ? ends.map(drawEdges).join(" … ") : drawEdges(line);
    return [`${String(at + 1).padStart(width)} │ ${drawn}`];
  };
  const indexes = focus.map((line) => line - 1);
  return excerpt(lines, "lines", draw, indexes);
}

/** A list with an item on each line. An item that is too long for that is opened in its turn. */
export function outline(value: object, depth = 0): string[] {
  const opened = (item: unknown, label = ""): string[] => {
    const fits = show(item).length <= (depth === 0 ? TWO_LINES : ONE_LINE) && showsAll(item);
    if (fits || !isObject(item) || depth === DEEPEST) return [label + show(item)];
    const [open, close] = Array.isArray(item) ? "[]" : "{}";
    return [label + open, ...outline(item, depth + 1).map((line) => `  ${line}`), close];
  };
  if (Array.isArray(value)) return excerpt(value, "items", (item) => opened(item));
  return Object.entries(value).flatMap(([key, field]) => opened(field, `${printable(key)}: `));
}

/** `value` on one line. If that is long, only what lies along `path`, with marks for the rest. */
export function showAlong(value: unknown, path: ValuePath, isLong: boolean): string {
  const [key, ...rest] = path;
  if (!isLong || key === undefined) return show(value);
  if (typeof value === "string") {
    const start = Number(key) - LEAD_IN;
    return start > 0 && !showsAll(value) ? `…${quote(value.slice(start))}` : quote(value);
  }
  if (!isObject(value) || value instanceof Map) return show(value);
  const inner = (item: unknown): string => showAlong(item, rest, needsCutting(item));
  if (rest.length > 2 * MOST_LEVELS) return `…${inner(value[key]).replace(/^…/, "")}`;
  if (Array.isArray(value)) {
    // A list that is too short is shown by its end.
    const at = Math.min(Number(key), value.length - 1);
    if (at < 0) return "[]";
    const item = at === key ? inner(value[at]) : show(value[at]);
    return `[${at > 0 ? "…, " : ""}${item}${at < value.length - 1 ? ", …" : ""}]`;
  }
  if (!(key in value)) return show(value);
  const fields = Object.entries(value).map(([name, field]) => {
    const brief = show(field).length <= ONE_LINE / 2 ? show(field) : "…";
    return `${printable(name)}: ${name === key ? inner(field) : brief}`;
  });
  return `{ ${fields.join(", ")} }`;
}

export const needsCutting = (value: unknown): boolean =>
  show(value).length > TWO_LINES || !showsAll(value);
