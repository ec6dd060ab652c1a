import { todo } from "#given/todo";

/** An indent, measured twice. */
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

export function measure(indent: string): Width {
  // Step 1: Walk the indent, and keep both measures up to date.
  todo(1);
}

/** The index in `stack` at which a line of this width belongs, or -1. */
export function findDepth(stack: Width[], width: Width): number {
  // Step 2: One past the top if it is deeper, else the entry that it equals.
  todo(2);
}

/** Do the narrow measures put `a` and `b` in the same order as the wide? */
export function agree(a: Width, b: Width): boolean {
  // Step 3: Compare by each measure: less, equal or greater.
  todo(3);
}

/** Updates `stack` for a new line. Returns its change in size, or a fault. */
export function enter(stack: Width[], width: Width): number | Fault {
  // Step 4: Look for the three faults in order, and only then push or pop.
  todo(4);
}
