// Values and texts that are too long for one line.

import { drawEdges, printable } from "../../terminal/whitespace.ts";
import { isObject, quote, show, showsAll } from "./show.ts";

/** The way into a value: a field's name, a list's index, or last of all a place in a string. */
export type ValuePath = (string | number)[];

/** An input of up to this many lines, or items, is shown whole. */
const WHOLE = 40;
const AT_EACH_END = 5;

/** What fits beside a label in a terminal, and what fits in two such lines. */
const ONE_LINE = 66;
const TWO_LINES = 130;

const DEEPEST = 12;
const MOST_LEVELS = 5;
const LEAD_IN = 40;

/** Both ends of a long list, with a count of what lies between. */
function excerpt<T>(items: T[], noun: string, draw: (item: T, at: number) => string[]): string[] {
  if (items.length <= WHOLE) return items.flatMap(draw);
  const tail = items.length - AT_EACH_END;
  return [
    ...items.slice(0, AT_EACH_END).flatMap(draw),
    `… ${tail - AT_EACH_END} more ${noun}`,
    ...items.slice(tail).flatMap((item, at) => draw(item, tail + at)),
  ];
}

/** A text with its line numbers. */
export function numbered(text: string): string[] {
  const lines = text.split(/(?<=\n)/);
  const width = String(lines.length).length;
  const draw = (line: string, at: number): string[] => {
    const ends = line.length > 3 * TWO_LINES && [line.slice(0, TWO_LINES), line.slice(-TWO_LINES)];
    const drawn = ends ? ends.map(drawEdges).join(" … ") : drawEdges(line);
    return [`${String(at + 1).padStart(width)} │ ${drawn}`];
  };
  return excerpt(lines, "lines", draw);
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
