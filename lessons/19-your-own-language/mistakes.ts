import type { Mistake } from "../kit.ts";

const NAME_START = "With which characters can a name start?";

export const mistakes: Mistake[] = [
  {
    name: "a comment must have a line to itself",
    find: 'physical.split("#")[0]',
    replace: 'physical.trim().startsWith("#") ? "" : physical',
    advice: "Where on a line can a comment start?",
  },
  {
    name: "blank lines are not counted",
    find: 'source.split("\\n")',
    replace: "source.split(/\\n+/)",
    advice: "Does a blank line have a line number?",
  },
  {
    name: "a line closes only one block",
    find: "indentTo(indent.length);",
    replace: "indentTo(Math.max(indent.length, stack.at(-2) ?? 0));",
    advice: "How many blocks can one line close?",
  },
  {
    name: "goes back to any width",
    find: "!stack.includes(width)",
    replace: "width < 0",
    advice: "When a line goes back to the left, which widths may it have?",
  },
  {
    name: "a tab is as good as a space",
    find: "/[^ ]/.test(indent)",
    replace: "/[^ \\t]/.test(indent)",
    advice: "What does Pen say about a tab in an indent?",
  },
  {
    name: "a keyword ends only at a space",
    find: "text.split(/\\W/)[0]",
    replace: 'text.split(" ")[0]',
    advice: "Which characters, besides a space, can come straight after a keyword?",
  },
  {
    name: "any name that starts like a keyword is one",
    find: "text.split(/\\W/)[0]",
    replace: 'KEYWORDS.find((word) => text.startsWith(word)) ?? ""',
    advice: "Is `top` the keyword `to`? Where does a word end?",
  },
  {
    name: "empty brackets hold one item",
    find: 'inside.trim() === "" ? [] : ',
    replace: "",
    advice: "How many pieces do you get when you split an empty string at its commas?",
  },
  {
    name: "takes the colon on trust",
    find: 'if (text.endsWith(":")) return',
    replace: "if (text) return",
    advice: "Is a line a header if it has the keyword and no colon?",
  },
  {
    name: "blames the line after a header",
    find: '"indent", header.line',
    replace: '"indent", tokens[next - 1].line',
    advice: "When a header has no block, which line does Pen name?",
  },
  {
    name: "a second definition replaces the first",
    find: " || program.procedures.has(name)",
    replace: "",
    advice: "Can two procedures have the same name?",
  },
  {
    name: "a count is rounded up",
    find: "let i = 1; i <= value",
    replace: "let i = 0; i < value",
    advice: "How many times does your loop run for a count that is not a whole number?",
  },
  {
    name: "only a positive number is true",
    find: "value !== 0",
    replace: "value > 0",
    advice: "For which numbers does `if` skip its block?",
  },
  {
    name: "all calls share one set of values",
    find: "const own: Values = new Map();",
    replace: "const own: Values = values;",
    advice: "When a call returns, what should its caller's parameters hold?",
  },
  {
    name: "a procedure sees its caller's values",
    find: "const own: Values = new Map();",
    replace: "const own: Values = new Map(values);",
    advice: "Which parameters can the body of a procedure use?",
  },
  {
    name: "spare arguments are ignored",
    find: "given !== wanted",
    replace: "given < wanted",
    advice: "In which two ways can the number of arguments be wrong?",
  },
  {
    name: "nothing limits the depth of calls",
    find: "open > MOST_OPEN_BLOCKS",
    replace: "open < 0",
    advice:
      "This program calls itself for ever, and JavaScript's call stack runs out before your limit is reached. Do you limit the calls in progress too?",
  },
  {
    name: "the limit is too low",
    find: "MOST_STATEMENTS = 50_000",
    replace: "MOST_STATEMENTS = 8000",
    advice: "How many statements must a program be allowed to run?",
  },
  {
    name: "checks only the start of a parameter",
    find: "NAME.test(parameter)",
    replace: "/^[A-Za-z_]\\w*/.test(parameter)",
    advice:
      "This parameter starts like a name, but has more after it. Do you check the whole parameter?",
  },
  {
    name: "a comment starts at the last #",
    find: 'physical.split("#")[0]',
    replace: 'physical.replace(/#[^#]*$/, "")',
    advice: "If a line has two `#`, which of them starts the comment?",
  },
  {
    name: "keywords are matched in any case",
    find: "const type = firstWord(text);",
    replace: "const type = firstWord(text).toLowerCase();",
    advice: "Are `Turn` and `turn` the same word to Pen?",
  },
  {
    name: "a negative count runs",
    find: "i <= value",
    replace: "i <= Math.abs(value)",
    advice: "How many rounds does a count of less than 1 give?",
  },
  {
    name: "no space before a parenthesis",
    find: "\\w*)\\s*\\((",
    replace: "\\w*)\\((",
    advice: "May there be a space between a name and its parenthesis?",
  },
  {
    name: "ignores what follows a call",
    find: "\\)\\s*$/",
    replace: "\\)/",
    advice:
      "Nothing may come after a call's `)`, and only a colon after a definition's. Do you check the rest of the line?",
  },
  {
    name: "drops the empty items of a list",
    find: 'inside.split(",")',
    replace: 'inside.split(",").filter((item) => item.trim())',
    advice: "May a comma have nothing on one side of it?",
  },
  {
    name: "a parameter may start with a digit",
    find: "NAME.test(parameter)",
    replace: "/^\\w+$/.test(parameter)",
    advice: NAME_START,
  },
  {
    name: "ignores what follows a colon",
    find: 'if (text.endsWith(":")) return text.slice(firstWord(text).length, -1);',
    replace:
      'if (text.includes(":")) return text.slice(firstWord(text).length, text.indexOf(":"));',
    advice: "May any code come after a header's colon?",
  },
  {
    name: "if is no keyword",
    find: '"repeat", "if", "to"]',
    replace: '"repeat", "to"]',
    advice: "Which six words may no procedure be named after?",
  },
  {
    name: "compares a parameter only with its neighbour",
    find: "new Set(parameters).size < parameters.length",
    replace: "parameters.some((each, at) => each === parameters[at - 1])",
    advice: "Must two parameters with the same name stand next to each other?",
  },
  {
    name: "returns the bare strokes",
    find: "{ strokes: run(parse(tokenize(source))) }",
    replace: "run(parse(tokenize(source)))",
    advice: "Look at the type `Result`. It is an object, so which field should hold the strokes?",
  },
  {
    name: "returns the bare error",
    find: "{ error: { kind, line, message } }",
    replace: "{ kind, line, message }",
    advice:
      "Look at the type `Result`. Which field should hold the kind, the line and the message?",
  },
  {
    name: "lets an error escape",
    find: "if (!(error instanceof PenError)) throw error;",
    replace: "throw error;",
    advice: "`draw` must return an error, and never throw one. Where do you catch a `PenError`?",
  },
  {
    name: "counts lines from 0",
    find: "let line = 0;",
    replace: "let line = -1;",
    advice: "What is the number of a program's first line?",
  },
  {
    name: "leaves the colon in the expression",
    find: ".length, -1);",
    replace: ".length);",
    advice: "Is a header's colon part of its expression?",
  },
  {
    name: "a block is always 2 spaces in",
    find: "stack.push(width);",
    replace:
      'if (width !== stack.at(-1) + 2) throw new PenError("indent", line, "");\n      stack.push(width);',
    advice: "Pen has no fixed unit. Which line says how wide a block is?",
  },
  {
    name: "a block is always 4 spaces in",
    find: "stack.push(width);",
    replace:
      'if (width !== stack.at(-1) + 4) throw new PenError("indent", line, "");\n      stack.push(width);',
    advice: "Pen has no fixed unit. Which line says how wide a block is?",
  },
  {
    name: "a parameter may have digits before its first letter",
    find: "NAME.test(parameter)",
    replace: "/^\\d*[A-Za-z_]\\w*$/.test(parameter)",
    advice: NAME_START,
  },
  {
    name: "counts trailing spaces in the indent",
    find: "indentTo(indent.length);",
    replace: "indentTo(code.length - text.length);",
    advice:
      "Whitespace after a line's code changes your result. When you measure the indent, do you count only the spaces before the code?",
  },
];
