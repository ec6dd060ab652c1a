import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  {
    name: "swallows the newline after a comment",
    find: '!== "\\n") lexer.advance();',
    replace: '!== "\\n") lexer.advance();\n  lexer.advance();',
    advice: "Is the newline part of the comment?",
  },
  {
    name: "lets a backslash continue a comment",
    find: '!== "\\n") lexer.advance();',
    replace: '!== "\\n") lexer.advanceBy(lexer.peek() === "\\\\" ? 2 : 1);',
    advice: "Does a backslash mean anything inside a comment?",
  },
  {
    name: "takes an empty string for a triple quote",
    find: "lexer.sees(triple)",
    replace: "lexer.peek(1) === mark",
    advice:
      "Two marks in a row, with no third, are an empty string. Do you check all three marks of a triple quote?",
  },
  {
    name: "takes a one-letter string for a triple quote",
    find: "lexer.sees(triple)",
    replace: "lexer.peek(2) === mark",
    advice: "In `'a'`, how many quote marks stand in a row?",
  },
  {
    name: "passes only one mark of a triple quote",
    find: "lexer.advanceBy(quote.length);\n  return quote;",
    replace: "lexer.advance();\n  return quote;",
    advice: "How much of a triple quote is still unread when you return?",
  },
  {
    name: "ends a triple-quoted string at one quote",
    find: " && lexer.sees(quote)",
    replace: "",
    advice: "Can a triple-quoted string hold a lone quote mark?",
  },
  {
    name: "ends a triple-quoted string at a newline",
    find: " && quote.length === 1",
    replace: "",
    advice: "Which strings may run over several lines?",
  },
  {
    name: "lets any string hold a newline",
    find: 'if (char === "\\n" && quote.length === 1) return false;',
    replace: "",
    advice:
      "Only a triple-quoted string can run over several lines. What should happen when any other string meets a newline?",
  },
  {
    name: "ignores backslashes",
    find: 'if (char === "\\\\") lexer.advance();',
    replace: "",
    advice: "Does every quote mark inside a string end it?",
  },
  {
    name: "lets a backslash escape only a quote",
    find: 'char === "\\\\"',
    replace: 'char === "\\\\" && lexer.peek(1) === mark',
    advice: "Which characters can a backslash escape, besides a quote?",
  },
  {
    name: "looks back for a backslash",
    find: 'lexer.sees(quote)) {\n      lexer.advanceBy(quote.length);\n      return true;\n    }\n    if (char === "\\n" && quote.length === 1) return false;\n    if (char === "\\\\") lexer.advance();',
    replace:
      'lexer.sees(quote) && lexer.source[lexer.offset - 1] !== "\\\\") {\n      lexer.advanceBy(quote.length);\n      return true;\n    }\n    if (char === "\\n" && quote.length === 1 && lexer.source[lexer.offset - 1] !== "\\\\") return false;',
    advice: "What if the backslash before a quote is itself escaped?",
  },
  {
    name: "moves before it looks",
    find: "const mark = quote[0];",
    replace: 'const mark = quote[0];\n  if (lexer.peek() !== "\\\\") lexer.advance();',
    advice: "What is under the cursor when the string is empty?",
  },
  {
    name: "leaves the closing quote unread",
    find: "      lexer.advanceBy(quote.length);\n      return true;",
    replace: "      return true;",
    advice:
      "Is the closing quote a part of the string? Where should the cursor be when you return?",
  },
  {
    name: "passes one mark of a closing triple quote",
    find: "      lexer.advanceBy(quote.length);\n      return true;",
    replace: "      lexer.advance();\n      return true;",
    advice: "How many characters long is the quote that closes this string?",
  },
  {
    name: "says that an unfinished string closed",
    find: "  }\n  return false;",
    replace: "  }\n  return true;",
    advice: "If the source ends first, has the string been closed?",
  },
  {
    name: "passes an escaped newline without counting the line",
    find: 'if (char === "\\\\") lexer.advance();',
    replace:
      'if (char === "\\\\" && lexer.peek(1) === "\\n") {\n      lexer.offset += 2;\n      continue;\n    }\n    if (char === "\\\\") lexer.advance();',
    advice:
      "A newline came after a backslash, and the lexer's `line` missed it. Do you pass both characters with `advance` or `advanceBy`, which count the lines?",
  },
];
