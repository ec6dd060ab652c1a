import { Lexer } from "#earlier/07-lexer-class";
import { skipComment } from "#earlier/08-strings-and-comments";
import { atContinuation, isSpace, skipSpaces } from "#given/gaps";
import { Pieces, type Problem } from "#given/pieces";
import { todo } from "#given/todo";

export interface LogicalLine {
  /** The whitespace before the code, with any continuations in it. */
  indent: string;
  /** From the first character of code to the last, exactly as written. */
  text: string;
  /** The index at which `text` starts. */
  offset: number;
  /** The physical lines on which `text` starts and ends. */
  line: number;
  endLine: number;
  /** An unclosed string or bracket, or the like. */
  problem: Problem | null;
}

export function normaliseLineEnds(source: string): string {
  // Step 1: Turn every "\r\n", and every other "\r", into "\n".
  todo(1);
}

/** The cursor is at the start of a line. Returns null if no code is left. */
export function readIndent(lexer: Lexer): string | null {
  // Step 2: Pass over blank lines, stop at code, and return its indent.
  todo(2);
}

/** `depth` is the number of brackets that are open. */
export function skipGap(lexer: Lexer, depth: number): void {
  // Step 3: Advance to more code, or to the end of the logical line.
  todo(3);
}

/** The cursor is on the first character of code, just past `indent`. */
export function readLine(lexer: Lexer, indent: string): LogicalLine {
  // Step 4: Skip pieces and gaps in turn, and note where the last piece ends.
  todo(4);
}

export function* logicalLines(source: string): Generator<LogicalLine> {
  const lexer = new Lexer(normaliseLineEnds(source));
  let indent = readIndent(lexer);
  while (indent !== null) {
    yield readLine(lexer, indent);
    lexer.advance();
    indent = readIndent(lexer);
  }
}
