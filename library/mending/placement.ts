// Lesson 18's readings, made for long files: a chain of placements, each of one statement.
import type { Row } from "../analyser/rows.ts";
import { type Position, TOP } from "./scopes.ts";
import type { Statement } from "./statements.ts";
import type { Style } from "./style.ts";

/** A file, read in one style. */
export interface Text {
  rows: Row[];
  statements: Statement[];
  style: Style;
}

/**
 * Statements in a row that one accident has hit. They were all shifted alike, or pushed to the
 * margin, or made a staircase by auto-indent.
 */
export interface Run {
  kind: "shift" | "margin" | "staircase";
  /** How far a shift is moved back. For the other kinds it is 0. */
  shift: number;
  length: number;
  /** The depth of its shallowest statement. */
  floor: number;
}

export interface Placement extends Position {
  before: Placement | null;
  /** Which statement it places. One past the last is the end of the file. */
  index: number;
  /** How far that is moved. */
  by: number;
  run: Run | null;
  /** Of the whole chain so far. */
  cost: number;
  /** The statement is left where it stands, as the fault is no slip: a line is missing. */
  leftFaulty: boolean;
  /** Nearly as cheap, and alike from here on. */
  rivals?: Placement[];
}

export const FIRST: Placement = {
  ...TOP,
  before: null,
  index: -1,
  by: 0,
  run: null,
  cost: 0,
  leftFaulty: false,
};

/** The end of the file stands at the margin. */
export function writtenAt({ style }: Text, index: number): number {
  return style.widths[index] ?? 0;
}

/** One placement for each statement, and one for the end of the file. */
export function pathTo(last: Placement): Placement[] {
  const path: Placement[] = [];
  for (let at = last; at.before !== null; at = at.before) path.push(at);
  return path.reverse();
}
