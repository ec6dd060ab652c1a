import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  {
    name: "calls a class a statement",
    find: 'if (keyword === "class") name = "class definition";',
    replace: "",
    advice:
      "Python's message calls most headers a statement. Which two kinds does it call a definition?",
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
    advice:
      "Is a keyword always one word with a space after it? What does the imported `keywordOf` make of this text?",
  },
  {
    name: "names the header's last line",
    find: "line = keywordLine(header)",
    replace: "line = header.endLine",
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
    advice:
      "The stack refuses this line, so the line has no move to judge. Which complaint should come first?",
  },
  {
    name: "blames the statement's last line",
    find: "line: current.line",
    replace: "line: current.endLine",
    advice:
      "Python names the physical line on which the faulty statement starts. Which field of that `LogicalLine` holds the number?",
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
    advice:
      "Python finds out that the block is missing only at the end of the file. Which line does it name then?",
  },
  {
    name: "reads on past an unclosed string",
    find: "current.problem !== null",
    replace: "false",
    advice:
      "After a line with a problem, nobody can be sure where the next line starts. Should you judge any more lines?",
  },
  {
    name: "judges the end of the file after a broken line",
    find: "current.problem !== null) return null;",
    replace: "current.problem !== null) break;",
    advice: "Python stops at a line with a problem. Should you still judge the end of the file?",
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
  {
    name: "finds def anywhere in the header",
    find: 'keyword === "def"',
    replace: 'header.text.includes("def")',
    advice: "Could the letters of `def` or `class` stand somewhere else in a header?",
  },
  {
    name: "finds a decorator's @ anywhere",
    find: 'startsWith("@")',
    replace: 'includes("@")',
    advice: "Where in its line is a decorator's `@`?",
  },
  {
    name: "judges on a copy of the stack",
    find: "enter(stack, width)",
    replace: "enter([...stack], width)",
    advice:
      "The next line will be judged on the caller's stack. Is that the array that `enter` changes?",
  },
  {
    name: "counts the lines by their newlines",
    find: "lastLine(source)",
    replace: 'source.split("\\n").length',
    advice:
      "A newline at the very end of a file does not start another line. Which imported function gives the number of a file's last line?",
  },
  {
    name: "never remembers the line before",
    find: "    previous = current;\n",
    replace: "",
    advice: "When the second line is judged, what does `checkLine` get as the line before?",
  },
  {
    name: "leaves the keyword unquoted",
    find: '  if (keyword === "def")',
    replace: '  name = name.replaceAll("\'", "");\n  if (keyword === "def")',
    advice: "Compare the two texts letter by letter. What stands on each side of the keyword?",
  },
  {
    name: "adds one to the header's line",
    find: "line = keywordLine(header)",
    replace: "line = keywordLine(header) + 1",
    advice:
      "A `LogicalLine` counts its lines from 1 already. Should the message name the header's line, or the next?",
  },
  {
    name: "gives the header's offset for its line",
    find: "line = keywordLine(header)",
    replace: "line = header.offset",
    advice:
      "The header is a `LogicalLine`. Which of its fields is the number of the line on which it starts?",
  },
  {
    name: "enters each line twice",
    find: "judgeMove(previous, move)",
    replace: "judgeMove(previous, enter(stack, width) as number)",
    advice:
      "`enter` changes the stack. What does it return if it is called again for the same line?",
  },
  {
    name: "starts with no margin on the stack",
    find: "const stack = [MARGIN];",
    replace: "const stack: Width[] = [];",
    advice: "What does every indent stack hold before the first line?",
  },
  {
    name: "makes a new stack for each line",
    find: "checkLine(stack, previous, measure",
    replace: "checkLine([MARGIN], previous, measure",
    advice: "Does one stack last from the first line of the file to its end?",
  },
  {
    name: "measures the text",
    find: "measure(current.indent)",
    replace: "measure(current.text)",
    advice: "Which field of a `LogicalLine` holds the whitespace that you need to measure?",
  },
  {
    name: "takes a line for its own previous line",
    find: "    const complaint = checkLine(stack, previous, measure",
    replace: "    previous = current;\n    const complaint = checkLine(stack, previous, measure",
    advice: "When a line is judged, is `previous` still the line before it?",
  },
  {
    name: "misses a star that stands apart from except",
    find: "keywordOf(header.text)",
    replace: 'keywordOf(header.text.replace(/\\s+\\*/, " "))',
    advice:
      "Python's keyword is `except*` even when a space comes before the star. What does the imported `keywordOf` give for this header's text?",
  },
  {
    name: "counts only the lines that end in a newline",
    find: "lastLine(source)",
    replace: 'lastLine(source.replaceAll("\\r", ""))',
    advice:
      "A carriage return by itself ends a line too, and your line number leaves it out. Which imported function gives the number of a file's last line?",
  },
];
