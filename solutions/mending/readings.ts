// Lesson 18's readings, made for long files: each points at the one that it grew from.
import { accepts, propose } from "../18-mend-it.ts";
import type { Row } from "../analyser/rows.ts";
import { priceOfExcuse } from "./excuses.ts";
import { PAST_THE_MARGIN, priceOfMove } from "./prices.ts";
import { type Position, place, TOP } from "./scopes.ts";
import type { Statement } from "./statements.ts";
import type { Style } from "./style.ts";

/** A file, read in one style. */
export interface Text {
  rows: Row[];
  statements: Statement[];
  style: Style;
}

export interface Reading extends Position {
  before: Reading | null;
  /** Which statement it has just placed. One past the last is the end of the file. */
  index: number;
  /** How far that was moved. */
  by: number;
  /** How far the present run of statements was moved, and how long it is. */
  shift: number;
  run: number;
  cost: number;
  /** The statement is refused where it stands, and is left there: the fault is no slip. */
  excused: boolean;
  /** Nearly as cheap, and alike from here on. */
  rivals: Reading[];
}

export const FIRST: Reading = {
  ...TOP,
  before: null,
  index: -1,
  by: 0,
  shift: 0,
  run: 0,
  cost: 0,
  excused: false,
  rivals: [],
};

function writtenAt({ style }: Text, index: number): number {
  return style.widths[index] ?? 0;
}

/** Lines that were all pushed to the margin are a run too, though they moved unequally. */
function runAfter(text: Text, from: Reading, by: number): number {
  if (by === 0) return 0;
  let moved = from;
  while (moved.by === 0 && moved.run > 0 && moved.before !== null) moved = moved.before;
  const stopped = writtenAt(text, from.index + 1) <= 0;
  const flat = stopped && (writtenAt(text, moved.index) <= 0 || by < from.shift);
  return by === from.shift || flat ? from.run + 1 : 1;
}

function moveTo(text: Text, from: Reading, width: number, excused: boolean): Reading | null {
  const index = from.index + 1;
  const statement = text.statements[index] ?? null;
  const { scope, clause, fits } = place(from, statement, width);
  if (!fits && !excused) return null;
  const by = excused ? 0 : width - writtenAt(text, index);
  const run = runAfter(text, from, by);
  const reading: Reading = {
    scope,
    clause,
    statement,
    before: from,
    index,
    by,
    shift: by,
    run,
    cost: from.cost,
    excused,
    rivals: [],
  };
  reading.cost += excused ? priceOfExcuse(text, from) : priceOfMove(text, from, reading);
  return reading;
}

/** The reading that leaves the next statement where it is, if the analyser would accept that. */
export function asWritten(text: Text, from: Reading): Reading | null {
  const written = writtenAt(text, from.index + 1);
  if (!accepts(from.scope.stack, from.statement, written)) return null;
  return moveTo(text, from, written, false);
}

/** When lines are pushed left, one that is at the margin stays there, and the run goes on. */
function passing(from: Reading, unmoved: Reading | null): Reading | null {
  if (from.shift <= 0 || unmoved === null || unmoved.excused || unmoved.scope.outer) return null;
  const cost = unmoved.cost + PAST_THE_MARGIN;
  return { ...unmoved, shift: from.shift, run: from.run + 1, cost, rivals: [] };
}

/** Every way to go on by one statement. There is always at least one. */
export function successors(text: Text, from: Reading): Reading[] {
  const written = writtenAt(text, from.index + 1);
  const unmoved = asWritten(text, from) ?? moveTo(text, from, Math.max(written, 0), true);
  if (from.index + 1 === text.statements.length) return unmoved ? [unmoved] : [];
  const moved = propose(from.scope.stack, from.statement, written + from.shift, text.style.step)
    .filter((width) => width !== written)
    .map((width) => moveTo(text, from, width, false));
  return [unmoved, passing(from, unmoved), ...moved].filter((reading) => reading !== null);
}
