import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  {
    name: "calls a class a statement",
    find: 'if (keyword === "class") name = "class definition";',
    replace: "",
  },
  { name: "names the header's last line", find: "keywordLine(header)", replace: "header.endLine" },
  { name: "takes any colon for a header's", find: 'endsWith(":")', replace: 'includes(":")' },
  {
    name: "misses a body that stays level",
    find: "return move > 0 ?",
    replace: "return move >= 0 ?",
  },
  { name: "rejects every line after a decorator", find: "move < 0 && ", replace: "" },
  { name: "notices only a single DEDENT", find: "move < 0", replace: "move === -1" },
  { name: "reads on past an unclosed string", find: "current.problem !== null", replace: "false" },
  {
    name: "blames the statement's last line",
    find: "line: current.line",
    replace: "line: current.endLine",
  },
  {
    name: "forgets the end of the file",
    find: "checkLine(stack, previous, MARGIN)",
    replace: "null",
  },
  {
    name: "blames the header at the end of the file",
    find: "line: lastLine(source)",
    replace: "line: previous?.line ?? 1",
  },
];
