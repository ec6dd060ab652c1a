import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  {
    name: "calls a class a statement",
    find: 'if (keyword === "class") name = "class definition";',
    replace: "",
    advice: "Which two keywords does Python not call statements?",
  },
  {
    name: "calls an async def a statement",
    find: 'keyword === "def"',
    replace: 'header.text.startsWith("def")',
    advice: "Does every function's header start with `def`?",
  },
  {
    name: "takes the first word for the keyword",
    find: "keywordOf(header.text)",
    replace: 'header.text.replace(/^async[\\s\\\\]+/, "").split(/[ :]/)[0]',
    advice: "Is a keyword always followed by a space or a colon?",
  },
  {
    name: "names the header's last line",
    find: "let line = header.line;",
    replace: "let line = header.endLine;",
    advice: "If a header covers two physical lines, which does Python name?",
  },
  {
    name: "takes any colon for a header's",
    find: 'endsWith(":")',
    replace: 'includes(":")',
    advice: "Does every line that holds a colon need a block after it?",
  },
  {
    name: "misses a body that opens no block",
    find: "return move > 0 ?",
    replace: "return move >= 0 ?",
    advice: "Has a block opened, if the line after a header does not move?",
  },
  {
    name: "rejects every line after a decorator",
    find: "move < 0 && ",
    replace: "",
    advice: "Where should the line after a decorator stand?",
  },
  {
    name: "notices only a single DEDENT",
    find: "move < 0",
    replace: "move === -1",
    advice: "How many blocks can one line close?",
  },
  {
    name: "puts a missing block before a fault of the stack",
    find: 'if (typeof move === "string") return COMPLAINTS[move];',
    replace:
      'if (typeof move === "string") {\n    const message = judgeMove(previous, 0);\n    return message ? { kind: "IndentationError", message } : COMPLAINTS[move];\n  }',
    advice: "Has a line that the stack refuses made a move at all?",
  },
  {
    name: "blames the statement's last line",
    find: "line: current.line",
    replace: "line: current.endLine",
    advice: "On which physical line is a statement's indent?",
  },
  {
    name: "forgets the end of the file",
    find: "checkLine(stack, previous, MARGIN)",
    replace: "null",
    advice: "If a header is the last line, what notices that it has no block?",
  },
  {
    name: "blames the header at the end of the file",
    find: "line: lastLine(source)",
    replace: "line: previous?.line ?? 1",
    advice: "How far has Python read, when it learns that no block will come?",
  },
  {
    name: "reads on past an unclosed string",
    find: "current.problem !== null",
    replace: "false",
    advice: "After a broken line, can you trust where the next one starts?",
  },
  {
    name: "judges the end of the file after a broken line",
    find: "current.problem !== null) return null;",
    replace: "current.problem !== null) break;",
    advice: "Does Python ever reach the end of a file that has a broken line?",
  },
  {
    name: "does not judge a broken line's indent",
    find: "if (complaint !== null) return {",
    replace: "if (complaint !== null && current.problem === null) return {",
    advice: "Which does Python meet first, a line's indent or its problem?",
  },
  {
    name: "names the line of async",
    find: "line = keywordLine(header)",
    replace: "line = header.line",
    advice: "Is the keyword always on the header's first physical line?",
  },
  {
    name: "takes the end of the file to be in the last line's block",
    find: "checkLine(stack, previous, MARGIN)",
    replace: "checkLine(stack, previous, stack[stack.length - 1])",
    advice: "Which blocks are still open once a file has ended?",
  },
  {
    name: "takes the last line that is not blank for the last line",
    find: "lastLine(source)",
    replace: "lastLine(source.trimEnd())",
    advice: "Is a blank line at the end of a file a physical line?",
  },
];
