import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  {
    name: "carries one line's indent into the next",
    find: 'if (char === "\\n") return { ...state, indent: "" };',
    replace: "",
  },
  {
    name: "takes a tab between words for indentation",
    find: "return state.indentOn ?",
    replace: 'return state.indentOn || char === "\\t" ?',
  },
  {
    name: "lets every indent choose the character again",
    find: 'if (state.indentChar !== "") return state;',
    replace: "",
  },
  {
    name: "looks only at the start of the indent",
    find: "indent.includes(other)",
    replace: "indent.startsWith(other)",
  },
  { name: "forbids tabs in every file", find: "includes(other)", replace: 'includes("\\t")' },
  {
    name: "blames the width before the character",
    find: "if (state.indent.includes(other))",
    replace: 'if (state.verdict !== "bad" && state.indent.includes(other))',
  },
];
