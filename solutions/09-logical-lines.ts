import { Lexer } from "#earlier/07-lexer-class";
import { skipComment, skipString } from "#earlier/08-strings-and-comments";
import { atContinuation, codeSince, isSpace } from "#given/gaps";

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
  // #region skipLine
  // Step 1: Advance to the end of the logical line, and return null.
  // Step 2: Carry on past comments and continuations.
  // Step 3: Do not stop at a newline while a bracket is open.
  // Step 5: Return a problem if a bracket never closes.
  // Step 6: (optional) Report a bracket that closes nothing.
  // Step 7: (optional) Report a closing bracket of the wrong kind.
  // Step 8: (optional) Report a string that never ends.
  // Step 9: (optional) Report a backslash that is not a continuation.
  const open: number[] = [];
  let problem: Problem | null = null;
  while (!lexer.atEnd()) {
    if (lexer.peek() === "\n" && open.length === 0) break;
    const found = skipOne(lexer, open);
    problem ??= found;
    // A short cut, for speed: skipOne would take these one at a time.
    while (!lexer.atEnd() && isOrdinary(lexer.peek())) lexer.advance();
  }
  // Step 5: Of the brackets that never closed, the innermost is blamed.
  if (problem === null && open.length > 0) {
    problem = { kind: "unclosed", offset: open[open.length - 1] };
  }
  return problem;
}

/** Crosses what is under the cursor. `open` has the open brackets' indexes. */
function skipOne(lexer: Lexer, open: number[]): Problem | null {
  const { offset } = lexer;
  const char = lexer.peek();
  if (char === '"' || char === "'") return skipQuoted(lexer, open);
  // Step 2: A quote, bracket or backslash in a comment means nothing.
  if (char === "#") {
    skipComment(lexer);
    return null;
  }
  // Step 2: The newline goes with its backslash, so it ends nothing.
  if (char === "\\" && atContinuation(lexer)) {
    lexer.advanceBy(2);
    return null;
  }
  lexer.advance();
  // Step 3: An opening bracket waits on the stack for its partner.
  if (char === "(" || char === "[" || char === "{") open.push(offset);
  // Step 3: A closing bracket takes the top one off.
  if (char === ")" || char === "]" || char === "}") {
    return closeBracket(lexer.source, open, offset);
  }
  // Step 9: (optional) A continuation would not have come this far.
  if (char === "\\") return { kind: "backslash", offset };
  return null;
}

/** Names, numbers, operators and spaces have no say in where a line ends. */
function isOrdinary(char: string): boolean {
  // biome-ignore format: a line for each group.
  switch (char) {
    case "\n": case '"': case "'": case "#": case "\\":
    case "(": case "[": case "{": case ")": case "]": case "}":
      return false;
    default:
      return true;
  }
}

function skipQuoted(lexer: Lexer, open: number[]): Problem | null {
  const { offset } = lexer;
  const closed = skipString(lexer);
  // Step 8: (optional) The string may have swallowed a closing bracket.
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
  // Step 6: (optional) There was nothing to close.
  if (opener === undefined) return { kind: "unmatched", offset };
  // Step 7: (optional) Left open, the others might swallow the whole file.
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
  // Step 4: Make every line end a "\n".
  return source.replaceAll("\r\n", "\n").replaceAll("\r", "\n");
  // #endregion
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
