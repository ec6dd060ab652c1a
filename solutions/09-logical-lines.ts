import { Lexer } from "#earlier/07-lexer-class";
import { skipComment } from "#earlier/08-strings-and-comments";
import { atContinuation, isSpace, skipSpaces } from "#given/gaps";
import { Pieces, type Problem } from "#given/pieces";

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
  // #region normaliseLineEnds
  // Step 1: Turn every "\r\n", and every other "\r", into "\n".
  return source.replaceAll("\r\n", "\n").replaceAll("\r", "\n");
  // #endregion
}

/** The cursor is at the start of a line. Returns null if no code is left. */
export function readIndent(lexer: Lexer): string | null {
  // #region readIndent
  // Step 2: Pass over blank lines, stop at code, and return its indent.
  let start = lexer.offset;
  while (!lexer.atEnd()) {
    const char = lexer.peek();
    if (isSpace(char)) skipSpaces(lexer);
    else if (atContinuation(lexer)) lexer.advanceBy(2);
    else if (char === "#") skipComment(lexer);
    else if (char === "\n") {
      lexer.advance();
      start = lexer.offset;
    } else return lexer.source.slice(start, lexer.offset);
  }
  return null;
  // #endregion
}

/** `depth` is the number of brackets that are open. */
export function skipGap(lexer: Lexer, depth: number): void {
  // #region skipGap
  // Step 3: Advance to more code, or to the end of the logical line.
  while (!lexer.atEnd()) {
    const char = lexer.peek();
    if (isSpace(char)) skipSpaces(lexer);
    else if (char === "\n" && depth > 0) lexer.advance();
    else if (atContinuation(lexer)) lexer.advanceBy(2);
    else if (char === "#") skipComment(lexer);
    else return;
  }
  // #endregion
}

/** The cursor is on the first character of code, just past `indent`. */
export function readLine(lexer: Lexer, indent: string): LogicalLine {
  // #region readLine
  // Step 4: Skip pieces and gaps in turn, and note where the last piece ends.
  const { offset, line } = lexer;
  const pieces = new Pieces();
  let end = offset;
  let endLine = line;
  while (!lexer.atEnd() && lexer.peek() !== "\n") {
    pieces.skip(lexer);
    end = lexer.offset;
    endLine = lexer.line;
    skipGap(lexer, pieces.depth());
  }
  const text = lexer.source.slice(offset, end);
  return { indent, text, offset, line, endLine, problem: pieces.problem() };
  // #endregion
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
