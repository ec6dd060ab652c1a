import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  { name: "loses the last lexeme", find: ' || next === ""', replace: "" },
  { name: "glues a symbol to the word after it", find: "SYMBOLS.has(char) || ", replace: "" },
  {
    name: "cuts a keyword off the front of a word",
    find: "if (endsLexeme(",
    replace: "if (KEYWORDS.has(pending) || endsLexeme(",
  },
  {
    name: "drops the spaces",
    find: "lexemes.push(pending);",
    replace: 'if (pending !== " ") lexemes.push(pending);',
  },
  {
    name: "passes undefined for the character after the last",
    find: "source.charAt(i + 1)",
    replace: "source[i + 1]",
  },
  {
    name: "takes any word that starts like a keyword for one",
    find: "KEYWORDS.has(lexeme)",
    replace: "[...KEYWORDS].some((word) => lexeme.startsWith(word))",
  },
];
