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
    advice: "What are two quote marks in a row, with no third?",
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
    advice: "If a closing quote is forgotten, how far should a one-mark string be allowed to run?",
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
];

export const adviceByTest: Record<string, string> = {
  "quotes and backslashes mean nothing in a comment":
    "This comment holds a quote and ends with a backslash, and neither means anything there. Where does your code stop, and why?",
  "a comment can end with the source": "If no newline ever comes, what stops your loop, and where?",
  "a comment can be empty":
    "Here the newline comes straight after the `#`. Follow those two characters through your code: where does the cursor stop?",
  "three of the same mark make a triple quote":
    "For either kind of mark, how long is a triple quote, and how much of it is unread when you return?",
  "two marks are an empty string, so only the first opens it":
    "What are two marks in a row, with no third? Which of them is left for `closeString`?",
  "mixed quotes are not a triple":
    "Here the first mark is followed by two of the other kind. What does your code take for the opening quote, and how much does it read?",
  "a string can be empty":
    "The closing quote is under the cursor when you are called. Follow it through your code: what do you return, and where does the cursor stop?",
  "a triple-quoted string ends at its triple quote":
    "Here `quote` is three characters long. Does your code look for all three, and then pass all three?",
  "a triple-quoted string can be empty too":
    "The whole closing quote comes first here, with nothing before it. What does your code make of those three marks?",
  "an escaped quote does not end a string":
    "What does a backslash do to the character after it? How many characters should you pass there?",
  "an escaped backslash does not escape the quote after it":
    "Read the backslashes in pairs, from the left. Is there one left over for the quote?",
  "a one-quote string fails at a newline, which is left unread":
    "If its closing quote is forgotten, how far may a one-mark string of either kind run? Is the newline a part of it?",
  "any string can hold an escaped newline":
    "Which characters can a backslash escape? Does your code still see this newline as the end of a line?",
  "a triple-quoted string holds newlines and shorter runs of quotes":
    "What is the only thing that ends a triple-quoted string, and how many characters is it?",
  "a string fails at the end of the source":
    "If the closing quote never comes, what stops your loop? What do you return, and where is the cursor?",
  "an escape hides only the first mark of a triple quote":
    "How many characters does one backslash escape, and what do the marks after that add up to?",
  "the first whole quote closes a string, though more marks follow":
    "Once you see the whole of `quote`, does it matter what comes after it?",
  "the lexer's line stays true":
    "This string holds two newlines, and one of them is escaped. What happens to `line` as your code passes each?",
};
