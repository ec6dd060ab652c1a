// Looks at what a call left behind, for slips that a comparison would hide or fail to name.

import { distance } from "fastest-levenshtein";
import type { Clue } from "./failure.ts";
import { isObject, show } from "./show.ts";

export interface Returned {
  result: unknown;
  /** The arguments, and a method's object. */
  given: unknown[];
}

const DEPTH = 4;
const MOST_ITEMS = 20;

function recordsIn(value: unknown, depth = DEPTH): Record<string, unknown>[] {
  if (!isObject(value) || depth === 0) return [];
  const items = Array.isArray(value) ? value : Object.values(value);
  const inner = items.slice(0, MOST_ITEMS).flatMap((item) => recordsIn(item, depth - 1));
  return Array.isArray(value) ? inner : [value, ...inner];
}

const folded = (name: string): string => name.toLowerCase().replace(/(?<=.)_/g, "");
const sorted = (name: string): string => [...name].sort().join("");

/** The same but for capitals, one letter, or two letters that have changed places. */
function isNear(one: string, other: string): boolean {
  const [a, b] = [folded(one), folded(other)];
  return a[0] === b[0] && distance(a, b) <= (sorted(a) === sorted(b) ? 2 : 1);
}

/** Two names that someone might well want side by side, as `line` and `lines`. */
function areBothNames(a: string, b: string): boolean {
  if (folded(a) === folded(b)) return false;
  const stem = (name: string): string => name.replace(/[s\d]$/, "");
  return stem(a) === stem(b) || Math.max(a.length, b.length) < 5;
}

function misspelling(record: Record<string, unknown>, wanted: Set<string>): Clue | undefined {
  const fields = Object.keys(record);
  for (const [at, field] of fields.entries()) {
    if (wanted.has(field)) continue;
    const meant = [...wanted, ...fields.slice(0, at)].find((name) => {
      if (!isNear(field, name)) return false;
      if (!(name in record)) return true;
      return record[name] !== record[field] && !areBothNames(field, name);
    });
    if (meant) return { kind: "misspelt", field, meant };
  }
  return undefined;
}

/** Whether `compared` has the outline of `result`, so that words about one are true of the other. */
function standsFor(compared: unknown, result: unknown): boolean {
  if (!isObject(compared) || !isObject(result)) return Object.is(compared, result);
  if (!Array.isArray(compared)) return Object.keys(compared).every((key) => key in result);
  return Array.isArray(result) ? result.length === compared.length : Symbol.iterator in result;
}

/** `failed` is what the test threw. It may have compared a summary of the result, not the result. */
export function clueIn(
  { result, given }: Returned,
  failed: { expected?: unknown; actual?: unknown },
): Clue {
  if (result instanceof Promise) return { kind: "promise" };
  const wanted = new Set(recordsIn(failed.expected).flatMap(Object.keys));
  // A field that has a value there, but is not in the result, is the test's own.
  const own = recordsIn(result).flatMap(Object.keys);
  for (const [name, value] of recordsIn(failed.actual).flatMap(Object.entries)) {
    if (value !== undefined && !own.includes(name)) wanted.delete(name);
  }
  // A name that the test itself passed in is no misspelling of one that it wants back.
  const found = [
    ...recordsIn(result).map((record) => misspelling(record, wanted)),
    ...recordsIn(given).map((record) => misspelling(record, new Set())),
  ];
  const isIndirect = !standsFor(failed.actual, result);
  const plain: Clue =
    result === undefined
      ? { kind: "nothing", isIndirect }
      : { kind: "returned", value: show(result), isIndirect };
  return found.find(Boolean) ?? plain;
}
