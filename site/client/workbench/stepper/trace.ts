// Questions about a list of frames. Nothing here knows any lesson, or the page.

import type { Cell, Frame } from "../../../../lessons/kit.ts";

export type Value = Cell | Cell[] | undefined;

export function same(a: Value, b: Value): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return Object.is(a, b) || a === b;
  return a.length === b.length && a.every((item, index) => same(item, b[index]));
}

export function keysOf(frames: Frame[]): string[] {
  return [...new Set(frames.flatMap((frame) => Object.keys(frame.state)))];
}

function agree(a: Frame | undefined, b: Frame | undefined): boolean {
  if (!a || !b || a.start !== b.start || a.end !== b.end) return false;
  return keysOf([a, b]).every((key) => same(a.state[key], b.state[key]));
}

/** For each position in the longer of two runs, whether they differ there. */
export function differences(a: Frame[], b: Frame[]): boolean[] {
  return Array.from({ length: Math.max(a.length, b.length) }, (_, at) => !agree(a[at], b[at]));
}

type StackChange = Record<"kept" | "popped" | "pushed", Cell[]>;

/** The fewest pops, and then pushes, that turn one stack into the other. */
export function stackChange(before: Cell[], after: Cell[]): StackChange {
  let kept = 0;
  while (kept < Math.min(before.length, after.length) && same(before[kept], after[kept])) kept++;
  return { kept: after.slice(0, kept), popped: before.slice(kept), pushed: after.slice(kept) };
}

/** The first frame that covers `offset`, or failing that the next one, or the last. */
export function frameAt(frames: Frame[], offset: number): number {
  const found = frames.findIndex((frame) => frame.end > offset);
  return found === -1 ? frames.length - 1 : found;
}

/** A value's height in each frame, from 0 to 1. Text has none, so it shows where it changes. */
export function heights(values: Value[]): number[] {
  const sizes = values.map((value, at) => {
    if (Array.isArray(value)) return value.length;
    if (typeof value === "string") return Number(value !== "" && value !== values[at - 1]);
    return Number.isFinite(Number(value)) ? Math.abs(Number(value)) : 0;
  });
  const tallest = sizes.reduce((most, size) => Math.max(most, size), 1);
  return sizes.map((size) => size / tallest);
}
