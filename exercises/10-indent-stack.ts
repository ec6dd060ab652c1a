import { todo } from "#given/todo";

/** An indent, measured twice. With spaces alone, the two are the same. */
export interface Width {
  /** The width if a tab jumps to the next multiple of 8. */
  wide: number;
  /** The width if a tab is worth 1. */
  narrow: number;
}

/** The bottom of every indent stack. */
export const MARGIN: Width = { wide: 0, narrow: 0 };

/** Python's stack has room for the margin and 99 blocks. */
export const STACK_LIMIT = 100;

export type Fault = "unmatched" | "too deep" | "inconsistent";

/** How many blocks a line of this width is inside, or -1 if it fits nowhere. */
export function findDepth(stack: Width[], width: Width): number {
  // Step 1: Find the line's depth, and leave the stack as it is.
  todo(1);
}

/** Updates `stack` for a new line. Returns its change in size, or a fault. */
export function enter(stack: Width[], width: Width): number | Fault {
  // Step 2: Leave on the stack just the blocks that the line is inside.
  // Step 4: Refuse a line whose place depends on the width of a tab.
  // Step 7: (optional) Refuse to open a block when the stack is full.
  todo(2);
}

export function measure(indent: string): Width {
  // Step 3: Give both widths of an indent of spaces and tabs.
  // Step 5: (optional) Allow for a form feed.
  // Step 6: (optional) Allow for a continuation.
  todo(3);
}

/** Do `a` and `b` compare in the same way by `narrow` as by `wide`? */
export function agree(a: Width, b: Width): boolean {
  return Math.sign(a.wide - b.wide) === Math.sign(a.narrow - b.narrow);
}
