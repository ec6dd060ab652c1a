import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  {
    name: "counts a newline before reaching it",
    find: 'char === "\\n"',
    replace: 'next === "\\n"',
  },
  {
    name: "does not count empty lines",
    find: 'char === "\\n"',
    replace: 'char === "\\n" && next !== "\\n"',
  },
  {
    name: "drops lesson 4's work on a newline",
    find: "{ ...after, line",
    replace: "{ ...state, line",
  },
  { name: "stops at a good verdict too", find: 'verdict === "bad"', replace: "verdict !== null" },
  {
    name: "names the last bad indent",
    find: "drive(source, start(source), step)",
    replace: "[...drive(source, start(source), step)].reverse()",
  },
];
