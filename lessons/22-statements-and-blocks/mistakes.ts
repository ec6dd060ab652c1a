import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  {
    name: "the same width opens a block",
    find: "width > stack[stack.length - 1]",
    replace: "width >= stack[stack.length - 1]",
    advice: "Does a line that is as wide as the innermost block open a new block?",
  },
  {
    name: "reads past the top of the stack",
    find: "width > stack[stack.length - 1]",
    replace: "width > stack[stack.length]",
    advice:
      "A wider line was not taken for a new block. At which index is the last entry of a list?",
  },
  {
    name: "does not push the new width",
    find: "    stack.push(width);\n",
    replace: "",
    advice: "The token is right. But how will the next line know that this block is open?",
  },
  {
    name: "closes one block at most",
    find: "while (width < stack[stack.length - 1])",
    replace: "if (width < stack[stack.length - 1])",
    advice: "How many blocks can one line close?",
  },
  {
    name: "closes the block that the line joins",
    find: "while (width < stack[stack.length - 1])",
    replace: "while (width <= stack[stack.length - 1])",
    advice: "One block too many was closed. Does a line close the block that it lines up with?",
  },
  {
    name: "accepts a width that fits no block",
    find: "!stack.includes(width)",
    replace: "false",
    advice: "A line that goes left must line up with an open block. Is this width on the stack?",
  },
  {
    name: "counts lines from 0",
    find: "let line = 0;",
    replace: "let line = -1;",
    advice: "Every line number is one too small. What is the number of the first line?",
  },
  {
    name: "does not count a line with no code",
    find: "if (code.length === 0) continue;",
    replace: "if (code.length === 0) { line -= 1; continue; }",
    advice: "Does a line with no code still have a number?",
  },
  {
    name: "a line with no code has a NEWLINE",
    find: "    if (code.length === 0) continue;\n",
    replace: "",
    advice: "There is a NEWLINE too many. What should a line with no code give?",
  },
  {
    name: "stops at a line with no code",
    find: "if (code.length === 0) continue;",
    replace: "if (code.length === 0) break;",
    advice:
      "The tokens stop at the first line with no code. What should happen to the lines after it?",
  },
  {
    name: "a comment is code",
    find: "code.length === 0",
    replace: 'text.trim() === ""',
    advice: "A line that holds only a comment is not empty. But does it have any tokens?",
  },
  {
    name: "a new stack for each line",
    find: "indentTo(stack, widthOf(text, line), line)",
    replace: "indentTo([0], widthOf(text, line), line)",
    advice: "The open block was forgotten. Does each line get the stack that the last line left?",
  },
  {
    name: "leaves blocks open at the end",
    find: "...indentTo(stack, 0, line), ",
    replace: "",
    advice: "An INDENT has no DEDENT. What closes the blocks that are open when the program ends?",
  },
  {
    name: "every command is a forward",
    find: "return { type, value, line };",
    replace: 'return { type: "forward", value, line };',
    advice: "Every node has the same type. Where should a command's type come from?",
  },
  {
    name: "a command leaves its NEWLINE",
    find: '    const value = this.expression();\n    this.cursor.take("NEWLINE");',
    replace: "    const value = this.expression();",
    advice:
      "The next statement began at the end of this line. What is the last token of a command?",
  },
  {
    name: "a command takes anything for its NEWLINE",
    find: '    const value = this.expression();\n    this.cursor.take("NEWLINE");',
    replace: "    const value = this.expression();\n    this.cursor.take();",
    advice: "A stray token went unnoticed. How do you tell `take` which token you need?",
  },
  {
    name: "a command does not take its keyword",
    find: "this.cursor.take(type)",
    replace: "this.cursor.peek()",
    advice: "The keyword was read as a name in the expression. Does `sees` move the cursor on?",
  },
  {
    name: "a command holds only a factor",
    find: "const value = this.expression();",
    replace: "const value = this.factor();",
    advice: "Nothing took the operator. Which rule reads a whole expression?",
  },
  {
    name: "a block leaves the colon",
    find: '    this.cursor.take(":");\n',
    replace: "",
    advice: "The colon was left over. With which token does the rule for `block` start?",
  },
  {
    name: "a block leaves the header's NEWLINE",
    find: '    this.cursor.take(":");\n    this.cursor.take("NEWLINE");',
    replace: '    this.cursor.take(":");',
    advice: "Which token stands between a header's colon and the INDENT?",
  },
  {
    name: "takes the colon twice",
    find: '    this.cursor.take(":");\n',
    replace: '    this.cursor.take(":");\n    this.cursor.take(":");\n',
    advice: "A second colon was asked for. How many rules should take the colon of a header?",
  },
  {
    name: "a block has one statement",
    find: 'while (!this.cursor.sees("DEDENT"))',
    replace: 'if (!this.cursor.sees("DEDENT"))',
    advice: "The block stopped after one statement. What tells you that a block is over?",
  },
  {
    name: "a block leaves its DEDENT",
    find: '    this.cursor.take("DEDENT");\n',
    replace: "",
    advice: "The DEDENT was left for the next statement. Which rule does it belong to?",
  },
  {
    name: "an if needs an else",
    find: 'this.cursor.sees("else")',
    replace: "true",
    advice: "Does every `if` have an `else`? How can you look before you take?",
  },
  {
    name: "an else is not taken",
    find: '      this.cursor.take("else");\n',
    replace: "",
    advice: "The block was begun at the word `else`. Does `sees` move the cursor on?",
  },
  {
    name: "otherwise is missing without an else",
    find: "let otherwise: Statement[] = [];",
    replace: "let otherwise;",
    advice: "What should `otherwise` hold when there is no `else`?",
  },
];
