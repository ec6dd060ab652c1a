// The indent stack of a reading. Readings share their outer blocks, so none is ever changed.
import { STACK_LIMIT } from "#earlier/10-indent-stack";
import { UNKNOWN } from "../analyser/blocks.ts";
import { clauseAfter, mayFollow } from "../analyser/clauses.ts";
import type { Statement } from "./statements.ts";

export interface Scope {
  /** The widths of this block and of those around it, as lesson 18 wants them. */
  stack: number[];
  outer: Scope | null;
  header: Statement | null;
  /** The clause that its header is, which the outer block goes on from. */
  clause: string;
  inFunction: boolean;
  inLoop: boolean;
}

/** Where a statement stands, and which clause it is. */
export interface Position {
  scope: Scope;
  clause: string;
  statement: Statement | null;
}

export const TOP: Position = {
  scope: {
    stack: [0],
    outer: null,
    header: null,
    clause: "",
    inFunction: false,
    inLoop: false,
  },
  clause: "",
  statement: null,
};

export function widthAt({ stack }: Scope): number {
  return stack[stack.length - 1];
}

/** Would the two treat every later line alike? */
export function isSameScope(a: Scope, b: Scope): boolean {
  if (a === b) return true;
  if (a.header !== b.header || a.outer === null || b.outer === null) return false;
  return widthAt(a) === widthAt(b) && a.clause === b.clause && isSameScope(a.outer, b.outer);
}

export function isSamePosition(a: Position, b: Position): boolean {
  return isSameScope(a.scope, b.scope) && a.clause === b.clause;
}

/** A header that was lost may have been a loop's. */
const LOOPS = ["for", "while", UNKNOWN];

function open({ scope, clause, statement }: Position, width: number): Scope {
  const isDefinition = clause === "def" || clause === "class";
  return {
    // A spread would leave room for 16 more, in every block of the file.
    stack: scope.stack.concat(width),
    outer: scope,
    header: statement,
    clause,
    inFunction: isDefinition ? clause === "def" : scope.inFunction,
    inLoop: LOOPS.includes(clause) || (scope.inLoop && !isDefinition),
  };
}

/**
 * Puts a statement at `width`, whether or not it belongs there. Lesson 18 has judged the width, so
 * `fits` is about clauses alone. A `statement` of null is the end of the file.
 */
export function place(
  from: Position,
  statement: Statement | null,
  width: number,
): Position & { fits: boolean } {
  let { scope, clause: before } = from;
  let fits = true;
  while (scope.outer !== null && widthAt(scope) > width) {
    if (before === "try") fits = false;
    before = scope.clause;
    scope = scope.outer;
  }
  if (widthAt(scope) < width && scope.stack.length < STACK_LIMIT) {
    scope = open({ scope, clause: before, statement: from.statement }, width);
    before = "";
  }
  const keyword = statement?.keyword ?? "";
  const isCase = keyword === "case" && (scope.clause === "match" || statement?.opens === true);
  fits &&=
    (before === UNKNOWN || mayFollow(keyword, before)) && isCase === (scope.clause === "match");
  return { scope, clause: clauseAfter(keyword, before), statement, fits };
}
