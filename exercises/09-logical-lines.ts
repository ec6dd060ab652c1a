import { Lexer } from "#earlier/07-lexer-class";
import { skipComment, skipString } from "#earlier/08-strings-and-comments";
import { atContinuation, codeSince, isSpace } from "#given/gaps";
import { todo } from "#given/todo";

export interface LogicalLine {
  /** Everything before the line's first character of code. */
  indent: string;
  /** From the first character of code to the last, exactly as written. */
  text: string;
  /** The index at which `text` starts. */
  offset: number;
  /** The physical lines on which `text` starts and ends. */
  line: number;
  endLine: number;
  /** The first thing that is broken in the line, if anything is. */
  problem: Problem | null;
}

/** A mistake after which nobody can be sure where the logical line ends. */
export interface Problem {
  kind: "unclosed" | "unmatched" | "mismatched" | "string" | "backslash";
  /** The index of the bracket, quote or backslash at fault. */
  offset: number;
  /** For "mismatched" only: the index of the bracket that was open. */
  opener?: number;
}

/** The cursor is on a line's first character of code. */
function skipLine(lexer: Lexer): Problem | null {
  // Step 1: Advance to the end of the logical line, and return null.
  // Step 2: Carry on past comments and continuations.
  // Step 3: Do not stop at a newline while a bracket is open.
  // Step 5: Return a problem if a bracket never closes.
  // Step 6: (optional) Report a bracket that closes nothing.
  // Step 7: (optional) Report a closing bracket of the wrong kind.
  // Step 8: (optional) Report a string that never ends.
  // Step 9: (optional) Report a backslash that is not a continuation.
  todo(1);
}

export function normaliseLineEnds(source: string): string {
  // Step 4: Make every line end a "\n".
  todo(4);
}

// The rest is given. It calls your two functions, and builds each LogicalLine.

export function* logicalLines(source: string): Generator<LogicalLine> {
  const lexer = new Lexer(normaliseLineEnds(source));
  let indent = readIndent(lexer);
  while (indent !== null) {
    yield readLine(lexer, indent);
    lexer.advance();
    indent = readIndent(lexer);
  }
}

/** The cursor is on the first character of code, just past `indent`. */
export function readLine(lexer: Lexer, indent: string): LogicalLine {
  const { offset, line } = lexer;
  const problem = skipLine(lexer);
  const { text, endLine } = codeSince(lexer, offset, line);
  return { indent, text, offset, line, endLine, problem };
}

/** The cursor is at the start of a line. Returns null if no code is left. */
export function readIndent(lexer: Lexer): string | null {
  while (!lexer.atEnd()) {
    const start = lexer.offset;
    skipGap(lexer, 0);
    if (!atLineEnd(lexer)) return lexer.source.slice(start, lexer.offset);
    lexer.advance();
  }
  return null;
}

/** Crosses whatever is not code, up to the end of the logical line. */
export function skipGap(lexer: Lexer, openBrackets: number): void {
  while (!lexer.atEnd()) {
    const char = lexer.peek();
    if (isSpace(char)) lexer.advance();
    else if (char === "\n" && openBrackets > 0) lexer.advance();
    else if (char === "#") skipComment(lexer);
    else if (char === "\\" && atContinuation(lexer)) lexer.advanceBy(2);
    else return;
  }
}

function atLineEnd(lexer: Lexer): boolean {
  return lexer.atEnd() || lexer.peek() === "\n";
}
