import { needsCutting, showAlong, type ValuePath } from "./excerpt.ts";
import type { FirstDifference, ValueComparison } from "./failure.ts";
import { isObject, quote, show } from "./show.ts";

type ObjectFields = Record<string, unknown>;

/** Two strings as short as this are easy to compare by eye. */
const SHORT = 12;

/** A difference, with the way to it. */
type LocatedDifference = FirstDifference & { path: ValuePath };

const inside = (key: ValuePath[number], found: LocatedDifference): LocatedDifference => ({
  ...found,
  path: [key, ...found.path],
});

/** Outside ASCII, different characters can look the same. */
function codePointAt(text: string, index: number): string {
  const code = text.codePointAt(index) ?? 0;
  return code < 0x80 ? "" : ` (U+${code.toString(16).toUpperCase().padStart(4, "0")})`;
}

/** Gives nothing for strings whose difference is plain to see. */
function inStrings(expected: string, actual: string, at: string): LocatedDifference | undefined {
  let index = 0;
  while (expected.codePointAt(index) === actual.codePointAt(index)) index += 1;
  const isPlain = !codePointAt(expected, index) && !codePointAt(actual, index);
  if (isPlain && Math.min(expected.length, actual.length) <= SHORT) return undefined;
  const rest = (text: string): string =>
    index < text.length
      ? quote(text.slice(index, index + SHORT)) + codePointAt(text, index)
      : "the end";
  const where = `${at}${at && ", "}character ${index + 1}`;
  return { at: where, expected: rest(expected), actual: rest(actual), path: [index] };
}

function inFields(
  expected: ObjectFields,
  actual: ObjectFields,
  at: string,
): LocatedDifference | undefined {
  const isList = Array.isArray(expected);
  for (const key of new Set([...Object.keys(expected), ...Object.keys(actual)])) {
    const where = isList ? `${at}[${key}]` : `${at}.${key}`;
    const inner = find(expected[key], actual[key], where);
    const [lacksExpected, lacksActual] = [!(key in expected), !(key in actual)];
    if (!inner && !(isList && (lacksExpected || lacksActual))) continue;
    const path = [isList ? Number(key) : key];
    if (lacksExpected) return { at: where, expected: "nothing", actual: show(actual[key]), path };
    if (lacksActual) return { at: where, expected: show(expected[key]), actual: "nothing", path };
    return inner && inside(path[0], inner);
  }
  return undefined;
}

function find(expected: unknown, actual: unknown, at: string): LocatedDifference | undefined {
  if (Object.is(expected, actual)) return undefined;
  if (typeof expected === "string" && typeof actual === "string") {
    const within = inStrings(expected, actual, at);
    if (within) return within;
  } else if (isObject(expected) && typeof expected.asymmetricMatch === "function") {
    if (expected.asymmetricMatch(actual)) return undefined;
  } else if (isObject(expected) && isObject(actual)) {
    if (expected instanceof Map && actual instanceof Map) return inMaps(expected, actual, at);
    if (Array.isArray(expected) === Array.isArray(actual)) return inFields(expected, actual, at);
  }
  return { at, expected: show(expected), actual: show(actual), path: [] };
}

type AnyMap = Map<unknown, unknown>;

function inMaps(expected: AnyMap, actual: AnyMap, at: string): LocatedDifference | undefined {
  for (const key of new Set([...expected.keys(), ...actual.keys()])) {
    const inner = find(expected.get(key), actual.get(key), `${at}.get(${show(key)})`);
    if (inner) return { ...inner, path: [] };
  }
  return undefined;
}

/** `actual` without the fields that `expected` says nothing about. */
export function partAskedFor(expected: unknown, actual: unknown): unknown {
  if (!isObject(expected) || !isObject(actual) || "asymmetricMatch" in expected) return actual;
  if (Array.isArray(actual)) return actual.map((item, at) => partAskedFor(expected[at], item));
  const keys = Object.keys(expected).filter((key) => key in actual);
  return Object.fromEntries(keys.map((key) => [key, partAskedFor(expected[key], actual[key])]));
}

function sortOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (Array.isArray(value)) return "a list";
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}

function gistOf(expected: unknown, actual: unknown, first: FirstDifference | undefined): string {
  const instead = (got: string, wanted: string): string => `${got}, but it should be ${wanted}`;
  if (Array.isArray(expected) && Array.isArray(actual) && expected.length !== actual.length) {
    const items = `${actual.length} ${actual.length === 1 ? "item" : "items"}`;
    return `${items}, but there should be ${expected.length || "none"}`;
  }
  if (!first?.at || typeof actual === "string") {
    const [got, wanted] = [show(actual), show(expected)];
    if (got.length + wanted.length <= SHORT * 4) return instead(got, wanted);
    const alike = sortOf(actual) === sortOf(expected) || "asymmetricMatch" in Object(expected);
    if (!alike) return instead(sortOf(actual), sortOf(expected));
    return typeof actual === "string" ? "the wrong text" : "the wrong value";
  }
  const field = /\.(\w+)(?:\[\d+\])*(?:, character \d+)?$/.exec(first.at)?.[1];
  if (field === undefined) return `the wrong item at ${first.at.split(",")[0]}`;
  if (first.at.endsWith(field) && first.actual === "nothing") return `no "${field}" field`;
  if (first.at.endsWith(field) && first.expected === "nothing") return `an extra "${field}" field`;
  return `the wrong value in "${field}"`;
}

/** Shows two values that should have been equal, and where they first differ. */
export function compare(expected: unknown, actual: unknown): ValueComparison {
  const found = find(expected, actual, "");
  const gist = gistOf(expected, actual, found);
  if (!found?.at) return { gist, expected: show(expected), actual: show(actual) };
  const { path, ...difference } = found;
  const isLong = needsCutting(expected) || needsCutting(actual);
  const [wanted, got] = [expected, actual].map((value) => showAlong(value, path, isLong));
  return { gist, expected: wanted, actual: got, difference };
}
