import type { Mistake } from "../kit.ts";

const COMPARISON = "JSON.stringify(parse(tokensOf(printed))) === before";

const ALWAYS_FALSE =
  "Your test refuses a printer that is right. Two right printers can give different texts, and two separate trees are never `===`. Do you compare what is in the trees? If you do, is an error in your own code being caught and hidden?";

/** A cursor whose errors name a neighbour of the token at fault. */
const blaming = (offset: number): string => `new (class extends TokenCursor {
  take(type) {
    try {
      return super.take(type);
    } catch (error) {
      error.token = tokens[tokens.indexOf(error.token) + ${offset}] ?? error.token;
      throw error;
    }
  }
})(tokens)`;

const IGNORES_SPACES =
  "This printer changed only some whitespace in a statement, and your test let it pass. Does your comparison see each statement's text exactly as it is, with every space?";

export const mistakes: Mistake[] = [
  {
    name: "looks for the colon after the comment",
    find: 'code.endsWith(":")',
    replace: 'text.endsWith(":")',
    advice:
      "A comment can come after a header's colon. Do you look for the colon at the end of the code, or at the end of the comment?",
  },
  {
    name: "takes a # in a string for a comment",
    find: 'code.endsWith(":")',
    replace: 'text.split("#")[0].trimEnd().endsWith(":")',
    advice:
      "A `#` inside a string starts no comment. Which token holds the code, with its comment already taken off?",
  },
  {
    name: "any statement may have a block",
    find: 'code.endsWith(":")',
    replace: 'cursor.sees("INDENT")',
    advice: "In the grammar, what decides whether a block comes next?",
  },
  {
    name: "a header may lack its block",
    find: 'code.endsWith(":")',
    replace: 'code.endsWith(":") && cursor.sees("INDENT")',
    advice: "Does the grammar have any rule for a header with no block?",
  },
  {
    name: "leaves the DEDENT unread",
    find: '  cursor.take("DEDENT");\n',
    replace: "",
    advice: "When a block has been read, which token should be next?",
  },
  {
    name: "drops the comment after code",
    find: 'code + cursor.take("NEWLINE").text',
    replace: 'cursor.take("NEWLINE") && code',
    advice: "Which token holds the comment at the end of a line of code?",
  },
  {
    name: "throws the token before",
    find: "new TokenCursor(tokens)",
    replace: blaming(-1),
    advice:
      "Your error names the token before the one that does not fit. Which token is the first that the grammar does not allow?",
  },
  {
    name: "uses up the list of tokens",
    find: "new TokenCursor(tokens)",
    replace: "new TokenCursor(tokens.splice(0))",
    advice: "What is left in the caller's list once you have parsed it?",
  },
  {
    name: "indents an empty line",
    find: 'text === "" ? "\\n" : ',
    replace: "",
    advice: "What should stand on an empty line inside a block?",
  },
  {
    name: "every block is one unit in",
    find: "indent + unit, unit",
    replace: "unit, unit",
    advice: "How far in is a block that is inside another block?",
  },
  {
    name: "indents the inside of a string",
    find: "{text}\\n`",
    replace: '{text.replaceAll("\\n", "\\n" + indent)}\\n`',
    advice:
      "This statement's second line is inside a string. Should your printer add any spaces to that line?",
  },
  {
    name: "compares with its own printer's text",
    find: COMPARISON,
    replace: 'printed === reindent(source, "\\t")',
    advice: ALWAYS_FALSE,
  },
  {
    name: "compares the trees by identity",
    find: COMPARISON,
    replace: "parse(tokensOf(printed)) === tree",
    advice: ALWAYS_FALSE,
  },
  {
    name: "compares only the statements at the margin",
    find: COMPARISON,
    replace: "parse(tokensOf(printed)).length === tree.length",
    advice: "Does your comparison look inside the statements, at every `text` and every `body`?",
  },
  {
    name: "trusts the tree after printing",
    find: "=== before",
    replace: "=== JSON.stringify(tree)",
    advice:
      "A broken printer can change the tree that it is given. Do you compare with the tree as it was before the printer ran?",
  },
  {
    name: "lets an error escape",
    find: "} catch {\n    return false;",
    replace: "} catch (error) {\n    throw error;",
    advice: "What should your test say of a printer whose text is not a program at all?",
  },
  {
    name: "the long statement is at the margin",
    find: "'if hot:\\n  say(",
    replace: "'say(",
    advice:
      "That printer adds the indent to every line of a statement, but at the margin the indent is empty. Does one of your programs have a statement of several lines inside a block?",
  },
  {
    name: "nothing follows the two blocks",
    find: "pour()\\nrest()\\n",
    replace: "pour()\\n",
    advice: "If a file ends inside its blocks, does a printer ever have to close one?",
  },
  {
    name: "throws the token after",
    find: "new TokenCursor(tokens)",
    replace: blaming(1),
    advice: "Is the token that you throw the one that does not fit, or have you advanced past it?",
  },
  {
    name: "trims a comment",
    find: 'code + cursor.take("NEWLINE").text',
    replace: '(code + cursor.take("NEWLINE").text).trimEnd()',
    advice: "Are the spaces at the end of a comment part of its text?",
  },
  {
    name: "calls the printer outside the try",
    find: "try {\n    const printed = printer(tree);",
    replace: "const printed = printer(tree);\n  try {",
    advice: "What should your test say of a printer that throws?",
  },
  {
    name: "leaves the NEWLINE unread",
    find: 'code + cursor.take("NEWLINE").text',
    replace: "code",
    advice: "A NEWLINE comes after every CODE. Does your parser take it?",
  },
  {
    name: "puts a space before the comment",
    find: 'code + cursor.take("NEWLINE").text',
    replace: 'code + " " + cursor.take("NEWLINE").text',
    advice: "A comment comes with the spaces before it. Does a statement's text need any more?",
  },
  {
    name: "leaves the INDENT unread",
    find: 'cursor.take("INDENT");',
    replace: "",
    advice: "Which token stands between a header's NEWLINE and the first statement of its block?",
  },
  {
    name: "a block is not indented",
    find: "indent + unit, unit",
    replace: "indent, unit",
    advice:
      "Your blocks are not indented. How much further in than its header should a body be printed?",
  },
  {
    name: "a block is always two spaces in",
    find: "indent + unit, unit",
    replace: 'indent + "  ", unit',
    advice: "Who chooses how wide an indent is: your printer, or its caller?",
  },
  {
    name: "a block is always four spaces in",
    find: "indent + unit, unit",
    replace: 'indent + "    ", unit',
    advice: "Who chooses how wide an indent is: your printer, or its caller?",
  },
  {
    name: "the indent never goes back",
    find: "indent + unit, unit",
    replace: "(indent += unit), unit",
    advice: "After a body has been printed, is the indent of the next statement what it was?",
  },
  {
    name: "the margin is one unit in",
    find: 'printBlock(tree, "", unit)',
    replace: "printBlock(tree, unit, unit)",
    advice: "How many blocks is a file's first statement inside?",
  },
  {
    name: "the last line has no line end",
    find: 'printBlock(tree, "", unit)',
    replace: 'printBlock(tree, "", unit).slice(0, -1)',
    advice: "Does a line end stand between statements, or after every one?",
  },
  {
    name: "overlooks a change in a run of spaces",
    find: COMPARISON,
    replace:
      'JSON.stringify(parse(tokensOf(printed))).split(/ +/).join(" ") === before.split(/ +/).join(" ")',
    advice: IGNORES_SPACES,
  },
  {
    name: "overlooks whitespace at the end of the file",
    find: COMPARISON,
    replace: 'reindent(printed, "\\t").trimEnd() === reindent(source, "\\t").trimEnd()',
    advice: IGNORES_SPACES,
  },
  {
    name: "a block ends at a blank line",
    find: 'while (!cursor.sees("DEDENT"))',
    replace: 'while (!cursor.sees("DEDENT") && !cursor.sees("BLANK"))',
    advice:
      "Your parser refuses a BLANK inside a block. In the grammar, which tokens can start a statement, and which one token ends a block?",
  },
];
