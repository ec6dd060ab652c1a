import { Lexer } from "#earlier/07-lexer-class";
import { skipComment, skipString } from "#earlier/08-strings-and-comments";
import { atContinuation, isSpace } from "#given/gaps";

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
  /** The first thing that is broken in the line, if anything is. */
  problem: Problem | null;
}

/** A slip after which nobody can be sure where the logical line ends. */
export interface Problem {
  kind: "unclosed" | "unmatched" | "mismatched" | "string" | "backslash";
  /** The index of the bracket, quote or backslash at fault. */
  offset: number;
  /** For "mismatched" only: the index of the bracket that was open. */
  opener?: number;
}

/** Stops at the next code, or at the end of the logical line. */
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

function atLineEnd(lexer: Lexer): boolean {
  return lexer.atEnd() || lexer.peek() === "\n";
}

/** The cursor is on the first character of code, just past `indent`. */
export function readLine(lexer: Lexer, indent: string): LogicalLine {
  const { offset, line } = lexer;
  // Where the code ends, as far as it has been read.
  let end = offset;
  let endLine = line;
  let problem: Problem | null = null;
  // #region readLine
  // Step 1: Advance to the end of the logical line, and describe it.
  // Steps 2 to 4, and 6 to 10, come back to this function.
  const open: number[] = [];
  while (!atLineEnd(lexer)) {
    const found = skipOne(lexer, open);
    problem ??= found;
    // A short cut, for speed: skipOne would take these one at a time.
    while (!lexer.atEnd() && isOrdinary(lexer.peek())) lexer.advance();
    end = lexer.offset;
    endLine = lexer.line;
    // Step 3: The end is noted first, since no code may follow this gap.
    skipGap(lexer, open.length);
  }
  // Step 6: Of the brackets that never closed, the innermost is blamed.
  if (problem === null && open.length > 0) {
    problem = { kind: "unclosed", offset: open[open.length - 1] };
  }
  const text = lexer.source.slice(offset, end);
  return { indent, text, offset, line, endLine, problem };
}

/** Crosses a string or a character. `open` has the open brackets' indexes. */
function skipOne(lexer: Lexer, open: number[]): Problem | null {
  const { offset } = lexer;
  const char = lexer.peek();
  // Step 2: Nothing inside a string can end the line.
  if (char === '"' || char === "'") return skipQuoted(lexer, open);
  lexer.advance();
  // Step 4: An opening bracket waits on the stack for its partner.
  if (char === "(" || char === "[" || char === "{") open.push(offset);
  // Step 4: A closing bracket takes the top one off.
  if (char === ")" || char === "]" || char === "}") {
    return closeBracket(lexer.source, open, offset);
  }
  // Step 10: (optional) skipGap takes every continuation, so this is none.
  if (char === "\\") return { kind: "backslash", offset };
  return null;
}

/** Names, numbers and operators have no say in where a line ends. */
function isOrdinary(char: string): boolean {
  // biome-ignore format: a line for each group.
  switch (char) {
    case " ": case "\t": case "\f": case "\n": case "#": case "\\":
    case "(": case "[": case "{": case ")": case "]": case "}":
    case '"': case "'":
      return false;
    default:
      return true;
  }
}

function skipQuoted(lexer: Lexer, open: number[]): Problem | null {
  const { offset } = lexer;
  const closed = skipString(lexer);
  // Step 9: (optional) The string may have swallowed a closing bracket.
  if (!closed) {
    open.length = 0;
    return { kind: "string", offset };
  }
  return null;
}

function closeBracket(
  source: string,
  open: number[],
  offset: number,
): Problem | null {
  const opener = open.pop();
  // Step 7: (optional) There was nothing to close.
  if (opener === undefined) return { kind: "unmatched", offset };
  // Step 8: (optional) Left open, the others might swallow the whole file.
  if (source[offset] !== partnerOf(source[opener])) {
    open.length = 0;
    return { kind: "mismatched", offset, opener };
  }
  return null;
}

function partnerOf(opener: string): string {
  if (opener === "(") return ")";
  return opener === "[" ? "]" : "}";
  // #endregion
}

export function normaliseLineEnds(source: string): string {
  // #region normaliseLineEnds
  // Step 5: Make every line end a "\n".
  return source.replaceAll("\r\n", "\n").replaceAll("\r", "\n");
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
