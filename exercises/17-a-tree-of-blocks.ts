import { todo } from "#given/todo";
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
  // Step 1: Finish the statement, which may be simple or a header.
  todo(1);
}

// block = INDENT statement* DEDENT
function block(cursor: TokenCursor): Statement[] {
  // Step 1: Read one block, and return its statements.
  todo(1);
}

export type Printer = (tree: Statement[]) => string;

/** `source` is a valid program. */
export function roundTrips(printer: Printer, source: string): boolean {
  // Step 2: (optional) Does this printer keep the tree of this source?
  todo(2);
}

export function testPrograms(): string[] {
  // Step 3: (optional) Valid programs that catch the broken printers.
  todo(3);
}

/** `unit` is one indent, such as "  " or "\t". */
export function printTree(tree: Statement[], unit: string): string {
  // Step 4: (optional) The tree as source text again.
  todo(4);
}

/** The same program, indented by `unit`. */
export function reindent(source: string, unit: string): string {
  return printTree(parse(tokensOf(source)), unit);
}
