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
  // #region measure
  // Step 1: Walk the indent, and keep both measures up to date.
  let wide = 0;
  let narrow = 0;
  for (let i = 0; i < indent.length; i++) {
    const char = indent[i];
    if (char === " " || char === "\t") {
      wide += char === " " ? 1 : 8 - (wide % 8);
      narrow += 1;
    } else if (char === "\f") {
      wide = 0;
      narrow = 0;
    } else if (char === "\\" && wide > 0) {
      return { wide, narrow: wide };
    }
  }
  return { wide, narrow };
  // #endregion
}

/** The index in `stack` at which a line of this width belongs, or -1. */
export function findDepth(stack: Width[], width: Width): number {
  // #region findDepth
  // Step 2: One past the top if it is deeper, else the entry that it equals.
  if (width.wide > stack[stack.length - 1].wide) return stack.length;
  return stack.findIndex((entry) => entry.wide === width.wide);
  // #endregion
}

/** Do the narrow measures put `a` and `b` in the same order as the wide? */
export function agree(a: Width, b: Width): boolean {
  // #region agree
  // Step 3: Compare by each measure: less, equal or greater.
  return Math.sign(a.wide - b.wide) === Math.sign(a.narrow - b.narrow);
  // #endregion
}

/** Updates `stack` for a new line. Returns its change in size, or a fault. */
export function enter(stack: Width[], width: Width): number | Fault {
  // #region enter
  // Step 4: Look for the three faults in order, and only then push or pop.
  const top = stack.length - 1;
  const depth = findDepth(stack, width);
  if (depth === -1) return "unmatched";
  if (depth >= STACK_LIMIT) return "too deep";
  if (!agree(width, stack[Math.min(depth, top)])) return "inconsistent";
  if (depth > top) stack.push(width);
  while (stack.length > depth + 1) stack.pop();
  return depth - top;
  // #endregion
}
