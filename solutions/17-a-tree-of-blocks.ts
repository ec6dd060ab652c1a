import { TokenCursor } from "#given/token-cursor";
import { type Token, tokensOf } from "#given/tokens";

export interface Statement {
  /** The code and its comment, without the indent. "" is an empty line. */
  text: string;
  /** The block under a header. Any other statement has an empty list. */
  body: Statement[];
}

// file = statement* ENDMARKER
export function parse(tokens: Token[]): Statement[] {
  const cursor = new TokenCursor(tokens);
  const file: Statement[] = [];
  while (!cursor.sees("ENDMARKER")) file.push(statement(cursor));
  return file;
}

// statement = BLANK | simple NEWLINE | header NEWLINE block
function statement(cursor: TokenCursor): Statement {
  if (cursor.sees("BLANK")) {
    return { text: cursor.take("BLANK").text, body: [] };
  }
  const code = cursor.take("CODE").text;
  const text = code + cursor.take("NEWLINE").text;
  // #region statement
  // Step 1: Finish the statement, which may be simple or a header.
  if (code.endsWith(":")) return { text, body: block(cursor) };
  return { text, body: [] };
  // #endregion
}

// block = INDENT statement* DEDENT
function block(cursor: TokenCursor): Statement[] {
  // #region block
  // Step 1: Read one block, and return its statements.
  cursor.take("INDENT");
  const body: Statement[] = [];
  while (!cursor.sees("DEDENT")) body.push(statement(cursor));
  cursor.take("DEDENT");
  return body;
  // #endregion
}

export type Printer = (tree: Statement[]) => string;

/** `source` is a valid program. */
export function roundTrips(printer: Printer, source: string): boolean {
  // #region roundTrips
  // Step 2: (optional) Does this printer keep the tree of this source?
  const tree = parse(tokensOf(source));
  // Taken first, in case the printer changes the tree that it is given.
  const before = JSON.stringify(tree);
  try {
    const printed = printer(tree);
    return JSON.stringify(parse(tokensOf(printed))) === before;
  } catch {
    return false;
  }
  // #endregion
}

export function testPrograms(): string[] {
  // #region testPrograms
  // Step 3: (optional) Valid programs that catch the broken printers.
  return [
    "# first\npour()\n",
    'if hot:\n  say("""too\n  hot""")\n',
    "if a:\n  if b:\n    if c:\n      pour()\n",
    "if a:\n  if b:\n    pour()\nrest()\n",
  ];
  // #endregion
}

/** `unit` is one indent, such as "  " or "\t". */
export function printTree(tree: Statement[], unit: string): string {
  // #region printTree
  // Step 4: (optional) The tree as source text again.
  return printBlock(tree, "", unit);
}

function printBlock(list: Statement[], indent: string, unit: string): string {
  let output = "";
  for (const { text, body } of list) {
    output += text === "" ? "\n" : `${indent}${text}\n`;
    output += printBlock(body, indent + unit, unit);
  }
  return output;
  // #endregion
}

/** The same program, indented by `unit`. */
export function reindent(source: string, unit: string): string {
  return printTree(parse(tokensOf(source)), unit);
}
