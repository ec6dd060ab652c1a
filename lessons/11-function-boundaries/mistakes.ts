import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  {
    name: "takes default for a def",
    find: "(def|class)[\\s\\\\]+",
    replace: "(def|class)[\\s\\\\]*",
  },
  { name: "misses async functions", find: "(?:async[\\s\\\\]+)?", replace: "" },
  { name: "allows only ASCII in names", find: "([^\\s\\\\([:]+)", replace: "(\\w+)" },
  {
    name: "keeps a definition open past its sibling",
    find: ".wide >= wide",
    replace: ".wide > wide",
  },
  {
    name: "closes only one definition at a time",
    find: "while (open.length",
    replace: "if (open.length",
  },
  {
    name: "extends only the innermost definition",
    find: "} of open)",
    replace: "} of open.slice(-1))",
  },
  {
    name: "ends on the first physical line of the last statement",
    find: "extend(open, wide, endLine)",
    replace: "extend(open, wide, line)",
  },
];
