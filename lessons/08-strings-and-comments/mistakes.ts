import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  {
    name: "swallows the newline after a comment",
    find: '!== "\\n") lexer.advance();',
    replace: '!== "\\n") lexer.advance();\n  lexer.advance();',
  },
  {
    name: "takes an empty string for a triple quote",
    find: " && lexer.peek(2) === mark",
    replace: "",
  },
  {
    name: "takes a one-letter string for a triple quote",
    find: "lexer.peek(1) === mark && ",
    replace: "",
  },
  { name: "ends a triple-quoted string at one quote", find: " && lexer.sees(quote)", replace: "" },
  { name: "ends a triple-quoted string at a newline", find: " && quote.length === 1", replace: "" },
  { name: "ignores backslashes", find: 'if (char === "\\\\") lexer.advance();', replace: "" },
  {
    name: "lets a backslash escape only a quote",
    find: 'char === "\\\\"',
    replace: 'char === "\\\\" && lexer.peek(1) === quote[0]',
  },
];
