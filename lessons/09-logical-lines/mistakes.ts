import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  {
    name: "starts every indent at the top of the file",
    find: "const start = lexer.offset;",
    replace: "const start = 0;",
    advice: "Where does the line start, when it is not the first of the source?",
  },
  {
    name: "keeps blank lines in the indent",
    find: "  while (!lexer.atEnd()) {\n    const start = lexer.offset;",
    replace: "  const start = lexer.offset;\n  while (!lexer.atEnd()) {",
    advice: "After a blank line, where does the next indent start?",
  },
  {
    name: "looks inside strings",
    find: "const closed = skipString(lexer);",
    replace: "const closed = true;\n  lexer.advance();",
    advice: "What does a `#` or a bracket mean between quotes?",
  },
  {
    name: "only counts the brackets",
    find: "source[offset] !== partnerOf(source[opener])",
    replace: "false",
    advice: "Can a `)` close a `[`?",
  },
  {
    name: "takes the oldest bracket off the stack",
    find: "open.pop()",
    replace: "open.shift()",
    advice: "Of several open brackets, which must close first?",
  },
  {
    name: "blames the outermost unclosed bracket",
    find: "open[open.length - 1]",
    replace: "open[0]",
    advice: "Which end of your stack holds the innermost bracket?",
  },
  {
    name: "keeps the last problem",
    find: "problem ??= found;",
    replace: "problem = found ?? problem;",
    advice: "This line has two problems. Which should be reported, the first or the last?",
  },
  {
    name: "lets an unclosed bracket hide an earlier problem",
    find: "problem === null && open.length > 0",
    replace: "open.length > 0",
    advice:
      "This line had another problem before the source ran out. Which of the two should be reported?",
  },
  {
    name: "keeps brackets open after a mismatch",
    find: 'open.length = 0;\n    return { kind: "mismatched"',
    replace: 'return { kind: "mismatched"',
    advice:
      "A closing bracket was of the wrong kind. How many brackets should count as open after that?",
  },
  {
    name: "keeps brackets open after a broken string",
    find: 'open.length = 0;\n    return { kind: "string"',
    replace: 'return { kind: "string"',
    advice:
      "A string that never ends may have a closing bracket inside it. How many brackets should count as open after such a string?",
  },
  {
    name: "forgets the lone carriage return",
    find: '.replaceAll("\\r", "\\n")',
    replace: "",
    advice: "Is a carriage return always followed by a newline?",
  },
  {
    name: "makes two line ends of CRLF",
    find: '.replaceAll("\\r\\n", "\\n")',
    replace: "",
    advice: "How many lines does one `\\r\\n` end?",
  },
  {
    name: "starts the first indent at the top of the file",
    find: "  while (!lexer.atEnd()) {\n    const start = lexer.offset;",
    replace: "  for (let start = 0; !lexer.atEnd(); start = lexer.offset) {",
    advice: "Is the cursor always at the top of the file when you are called?",
  },
  {
    name: "starts the indent at the physical line",
    find: "slice(start, lexer.offset)",
    replace: "slice(lexer.lineStart, lexer.offset)",
    advice:
      "After a continuation the cursor is on a new physical line. Where did the logical line start?",
  },
  {
    name: "takes the end of the source for code",
    find: "if (!atLineEnd(lexer)) return",
    replace: 'if (lexer.peek() !== "\\n") return',
    advice:
      "`skipGap` can stop at code, at a newline or at the end of the source. Do you tell the end from code?",
  },
  {
    name: "ends the record where the cursor stops",
    find: "line, endLine, problem }",
    replace: "line, endLine: lexer.line, problem }",
    advice:
      "The cursor can stop on a later physical line than the one where the code ends. Which of those two lines is `endLine`?",
  },
  {
    name: "never closes a bracket",
    find: "open.pop()",
    replace: "open.at(-1)",
    advice: "What should a closing bracket do to the number that are open?",
  },
  {
    name: "notes a bracket's place after passing it",
    find: "offset: open[open.length - 1]",
    replace: "offset: open[open.length - 1] + 1",
    advice: "Once you have advanced past a bracket, is the cursor's offset still the bracket's?",
  },
  {
    name: "lets a stray backslash close the brackets",
    find: 'if (char === "\\\\") return',
    replace: 'if (char === "\\\\") open.length = 0;\n  if (char === "\\\\") return',
    advice:
      "This backslash is not a continuation, so it is a problem. Should the open brackets be forgotten because of it, or stay open?",
  },
  {
    name: "makes one line end of a run",
    find: 'replaceAll("\\r\\n", "\\n")',
    replace: 'replace(/\\r+\\n?/g, "\\n")',
    advice:
      "Blank lines have numbers too. When several line ends come in a row, does each one become a newline?",
  },
  {
    name: "remembers only that some bracket is open",
    find: "const opener = open.pop();",
    replace:
      "const opener = open.pop();\n  if (open.splice(0).length > 0 || opener === undefined) return null;",
    advice: "When an inner bracket closes, how many are still open?",
  },
  {
    name: "drops the blank lines",
    find: 'replaceAll("\\r", "\\n")',
    replace: 'replace(/[\\r\\n]+/g, "\\n")',
    advice:
      "Blank lines have numbers too. When several line ends come in a row, does each one become a newline?",
  },
  {
    name: "blames the end of the source",
    find: "offset: open[open.length - 1]",
    replace: "offset: lexer.offset",
    advice:
      "The cursor is at the end of the source by now. Where have you kept the place of the bracket itself?",
  },
  {
    name: "looks past the top of the stack",
    find: "open[open.length - 1]",
    replace: "open[open.length]",
    advice:
      "Your problem has no offset. At which index is an array's last entry, and is that entry a number?",
  },
  {
    name: "deletes every carriage return",
    find: '.replaceAll("\\r", "\\n")',
    replace: '.replaceAll("\\r", "")',
    advice: "Is a carriage return always followed by a newline?",
  },
  {
    name: "blames a bracket's column",
    find: "offset: open[open.length - 1] }",
    replace:
      'offset: open[open.length - 1] - lexer.source.lastIndexOf("\\n", open[open.length - 1]) }',
    advice:
      "Which number goes on your stack? Is it the bracket's own index, counted from 0 at the start of the source?",
  },
  {
    name: "advances once more after a string",
    find: "const closed = skipString(lexer);",
    replace: "const closed = skipString(lexer);\n  lexer.advance();",
    advice:
      "`skipString` stops just past the closing quote. Does anything advance again before that next character is looked at?",
  },
  {
    name: "advances into a string before crossing it",
    find: "const closed = skipString(lexer);",
    replace: "lexer.advance();\n  const closed = skipString(lexer) || true;",
    advice:
      "`skipString` must start on the opening quote. Is that still under the cursor when you call it?",
  },
  {
    name: "passes the line's newline",
    find: "open.length === 0) break;",
    replace: "open.length === 0) {\n      lexer.advance();\n      break;\n    }",
    advice:
      "The newline is left for the given code to pass. Do you stop as soon as it is under the cursor?",
  },
  {
    name: "never stops at a newline",
    find: 'lexer.peek() === "\\n" && open.length === 0',
    replace: "false",
    advice: "Your line runs on to the end of the source. What should stop your loop sooner?",
  },
  {
    name: "stops at a newline inside brackets",
    find: " && open.length === 0) break;",
    replace: ") break;",
    advice: "At a newline, does your code know that a bracket is open, and carry on?",
  },
  {
    name: "knows only the double quote",
    find: `char === '"' || char === "'"`,
    replace: `char === '"'`,
    advice: "Which two characters can start a string, and do you treat them alike?",
  },
  {
    name: "knows only the single quote",
    find: `char === '"' || char === "'"`,
    replace: `char === "'"`,
    advice: "Which two characters can start a string, and do you treat them alike?",
  },
  {
    name: "looks inside comments",
    find: "    skipComment(lexer);\n",
    replace: "    lexer.advance();\n",
    advice: "What does a quote, a bracket or a backslash mean after a `#`?",
  },
  {
    name: "advances once more after a comment",
    find: "    skipComment(lexer);\n",
    replace: "    skipComment(lexer);\n    lexer.advance();\n",
    advice:
      "`skipComment` stops on the newline. Does anything advance again before you look at that newline?",
  },
  {
    name: "crosses half of a continuation",
    find: "    lexer.advanceBy(2);\n",
    replace: "    lexer.advance();\n",
    advice: "A continuation is two characters long. Do you get past its newline too?",
  },
  {
    name: "advances once more after a continuation",
    find: "    lexer.advanceBy(2);\n",
    replace: "    lexer.advanceBy(3);\n",
    advice:
      "A continuation is two characters long. Does anything advance again before you look at the next?",
  },
  {
    name: "knows only round brackets",
    find: ' || char === "[" || char === "{") open',
    replace: ") open",
    advice: "Python has three kinds of bracket. Does your code notice all three opening brackets?",
  },
  {
    name: "ends the line at a comment inside brackets",
    find: "    const found = skipOne(lexer, open);",
    replace:
      '    if (lexer.peek() === "#") {\n      skipComment(lexer);\n      return problem;\n    }\n    const found = skipOne(lexer, open);',
    advice:
      "Your line ends at a comment, though a bracket is still open. Does a comment end the logical line, or only the physical line?",
  },
];
