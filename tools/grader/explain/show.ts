import { drawEdges, printable } from "../../terminal/whitespace.ts";

/** About three lines of a terminal. */
const ROOM = 200;
const DEPTH = 24;

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

/** Gives the text that stands for a string. */
export type ShowString = (text: string) => string;

export function clip(text: string, room: number): string {
  return text.length <= room ? text : `${text.slice(0, room - 1).replace(/\p{Cs}$/u, "")}…`;
}

/** Vitest renames what a module imports, and that shows in errors and in a function's text. */
export function withOwnNames(text: string): string {
  return text.replace(/\(0 ?, ?__vite_ssr_\w+__\.([\w$]+)\)|__vite_ssr_\w+__\.?/g, "$1");
}

/** As JavaScript writes it, but with line breaks and the whitespace around them drawn. */
export function quote(text: string): string {
  // A search shows thousands of strings, and most have nothing to draw.
  if (text.length <= ROOM && /^\w*$/.test(text)) return `"${text}"`;
  const drawn = clip(withOwnNames(text), ROOM).split("\n").map(drawEdges).join("↵");
  const escaped = drawn.replaceAll("\\", "\\\\");
  if (drawn.includes('"') && !drawn.includes("'")) return `'${escaped}'`;
  return `"${escaped.replaceAll('"', '\\"')}"`;
}

/** Stops early, so that a list of a million items costs no more than a list of fifty. */
function list<T>(items: Iterable<T>, showItem: (item: T) => string): string {
  let text = "";
  for (const item of items) {
    if (text.length > ROOM) break;
    text += (text === "" ? "" : ", ") + showItem(item);
  }
  return text;
}

function showObject(value: object, inner: (value: unknown) => string): string {
  if (Array.isArray(value)) return `[${list(value, inner)}]`;
  if (value instanceof Date) return `Date ${value.toJSON()}`;
  if (value instanceof Error || value instanceof RegExp) return printable(String(value));
  if ("asymmetricMatch" in value) return printable(String(value));
  const name = value.constructor?.name;
  const prefix = name && name !== "Object" ? `${name} ` : "";
  if (value instanceof Set || value instanceof Map) return `${prefix}[${list(value, inner)}]`;
  const fields = list(
    Object.entries(value),
    ([key, field]) => `${printable(key)}: ${inner(field)}`,
  );
  return fields === "" ? `${prefix}{}` : `${prefix}{ ${fields} }`;
}

/** Any value as one short line, safe to print. */
export function show(value: unknown, showString: ShowString = quote): string {
  let visited = 0;
  const visit = (item: unknown, parents: unknown[]): string => {
    if (typeof item === "string") return showString(item);
    // Nothing more would fit, however many branches a tree has.
    if (++visited > ROOM) return "…";
    if (typeof item === "function") return printable(item.name) || "a function";
    if (typeof item === "bigint") return `${item}n`;
    if (Object.is(item, -0)) return "-0";
    if (typeof item !== "object" || item === null) return printable(String(item));
    if (parents.length === DEPTH || parents.includes(item)) return "…";
    return showObject(item, (inner) => visit(inner, [...parents, item]));
  };
  return clip(visit(value, []), ROOM);
}

/** Whether `show` has room for the whole of a value. */
export const showsAll = (value: unknown): boolean => !show(value).endsWith("…");
