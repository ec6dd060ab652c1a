import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  { name: "adds 8 for every tab", find: "8 - (wide % 8)", replace: "8" },
  { name: "resets only one measure at a form feed", find: "      narrow = 0;\n", replace: "" },
  { name: "stops at a backslash in column 0", find: " && wide > 0", replace: "" },
  {
    name: "settles for the nearest block",
    find: "findIndex((entry) => entry.wide === width.wide)",
    replace: "findLastIndex((entry) => entry.wide <= width.wide)",
  },
  {
    name: "demands the same difference, not the same order",
    find: "Math.sign(a.wide - b.wide) === Math.sign(a.narrow - b.narrow)",
    replace: "a.wide - b.wide === a.narrow - b.narrow",
  },
  {
    name: "checks tabs against the top alone",
    find: "stack[Math.min(depth, top)]",
    replace: "stack[top]",
  },
  { name: "pops only one block", find: "while (stack.length", replace: "if (stack.length" },
  { name: "allows a hundredth block", find: ">= STACK_LIMIT", replace: "> STACK_LIMIT" },
];
