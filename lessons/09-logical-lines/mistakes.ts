import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  { name: "forgets the lone carriage return", find: '.replaceAll("\\r", "\\n")', replace: "" },
  { name: "makes two line ends of CRLF", find: '.replaceAll("\\r\\n", "\\n")', replace: "" },
  { name: "keeps blank lines in the indent", find: "      start = lexer.offset;\n", replace: "" },
  {
    name: "takes a comment's indent for the code's",
    find: 'else if (char === "#") skipComment(lexer);\n    else if',
    replace: "else if",
  },
  { name: "ends the line inside brackets", find: "depth > 0", replace: "false" },
  { name: "goes on only in the outermost bracket", find: "depth > 0", replace: "depth === 1" },
  {
    name: "keeps a trailing comment in the text",
    find: "slice(offset, end)",
    replace: "slice(offset, lexer.offset)",
  },
  { name: "ends every line where it began", find: "endLine = lexer.line;", replace: "" },
];
