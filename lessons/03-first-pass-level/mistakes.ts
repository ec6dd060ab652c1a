import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  { name: "never restarts the count", find: "indentOn: true, count: 0", replace: "indentOn: true" },
  {
    name: "starts an indent on a line that has none",
    find: '"\\n" && next === " "',
    replace: '"\\n"',
  },
  { name: "counts on past the end of the indent", find: ', indentOn: next === " "', replace: "" },
  { name: "lets a line of spaces fix the level", find: ' && next !== "\\n"', replace: "" },
  { name: "takes spaces at the very end for an indent", find: ' && next !== ""', replace: "" },
  {
    name: "lets every indent replace the level",
    find: "if (!state.firstPass) return state;",
    replace: "",
  },
];
