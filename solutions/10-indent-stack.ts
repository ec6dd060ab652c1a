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
  // #region findDepth
  // Step 1: Find the line's depth, and leave the stack as it is.
  if (width.wide > stack[stack.length - 1].wide) return stack.length;
  return stack.findIndex((entry) => entry.wide === width.wide);
  // #endregion
}

/** Updates `stack` for a new line. Returns its change in size, or a fault. */
export function enter(stack: Width[], width: Width): number | Fault {
  // #region enter
  // Step 2: Leave on the stack just the blocks that the line is inside.
  // Step 4: Refuse a line whose place depends on the width of a tab.
  // Step 7: (optional) Refuse to open a block when the stack is full.
  const top = stack.length - 1;
  const depth = findDepth(stack, width);
  if (depth === -1) return "unmatched";
  // Step 7: (optional) The margin takes one of the stack's places.
  if (depth >= STACK_LIMIT) return "too deep";
  // Step 4: A new block has no entry yet, so it is compared with the top.
  if (!agree(width, stack[Math.min(depth, top)])) return "inconsistent";
  if (depth > top) stack.push(width);
  while (stack.length > depth + 1) stack.pop();
  return depth - top;
  // #endregion
}

export function measure(indent: string): Width {
  // #region measure
  // Step 3: Give both widths of an indent of spaces and tabs.
  // Step 5: (optional) Allow for a form feed.
  // Step 6: (optional) Allow for a continuation.
  let wide = 0;
  let narrow = 0;
  for (let i = 0; i < indent.length; i++) {
    const char = indent[i];
    if (char === " " || char === "\t") {
      wide += char === " " ? 1 : 8 - (wide % 8);
      narrow += 1;
    }
    // Step 5: (optional) A form feed starts a new page, at the margin.
    if (char === "\f") {
      wide = 0;
      narrow = 0;
    }
    // Step 6: (optional) Python keeps one number for a continued indent.
    if (char === "\\" && wide > 0) return { wide, narrow: wide };
  }
  return { wide, narrow };
  // #endregion
}

/** Do `a` and `b` compare in the same way by `narrow` as by `wide`? */
export function agree(a: Width, b: Width): boolean {
  return Math.sign(a.wide - b.wide) === Math.sign(a.narrow - b.narrow);
}
