import type { Lexer } from "#earlier/07-lexer-class";
import { skipString } from "#earlier/08-strings-and-comments";

/** A slip after which nobody can be sure where the logical line ends. */
export interface Problem {
  kind: "string" | "unclosed" | "unmatched" | "mismatched" | "backslash";
  /** The index of the quote, bracket or backslash at fault. */
  offset: number;
  /** For "mismatched", the index of the bracket that was open. */
  opener?: number;
}

/** By character code: 1 for each character that ends a run of plain code. */
const ENDS_RUN = new Uint8Array(128);
for (const char of "\n#\\'\"()[]{}") ENDS_RUN[char.charCodeAt(0)] = 1;

/** Is `char` a space, a tab or a form feed? */
export function isSpace(char: string): boolean {
  return char === " " || char === "\t" || char === "\f";
}

/** Is the cursor on a backslash that joins its line to a next one? */
export function atContinuation(lexer: Lexer): boolean {
  return (
    lexer.peek() === "\\" && lexer.peek(1) === "\n" && lexer.peek(2) !== ""
  );
}

function closerOf(opener: string): string {
  if (opener === "(") return ")";
  return opener === "[" ? "]" : "}";
}

/** Most of a file passes through here, so this loop reads codes, not strings. */
function skipPlainCode(lexer: Lexer): void {
  const { source } = lexer;
  let end = lexer.offset + 1;
  for (; end < source.length; end++) {
    const code = source.charCodeAt(end);
    if (code < 128 && ENDS_RUN[code] === 1) break;
  }
  while (end > lexer.offset + 1 && isSpace(source[end - 1])) end -= 1;
  // The run holds no newline, so the lexer's line stays true.
  lexer.offset = end;
}

/** Reads the code of one logical line, piece by piece. */
export class Pieces {
  /** The index of each bracket that is open, the innermost last. */
  private readonly open: number[] = [];
  private first: Problem | null = null;

  /** How many brackets are open. */
  depth(): number {
    return this.open.length;
  }

  /** The first thing that went wrong. Ask when the logical line is over. */
  problem(): Problem | null {
    if (this.first !== null || this.open.length === 0) return this.first;
    return { kind: "unclosed", offset: this.open[this.open.length - 1] };
  }

  /** Moves past one string, one bracket, or one run of other code. */
  skip(lexer: Lexer): void {
    const { offset } = lexer;
    switch (lexer.peek()) {
      case '"':
      case "'":
        if (!skipString(lexer)) this.giveUp({ kind: "string", offset });
        return;
      case "(":
      case "[":
      case "{":
        this.open.push(offset);
        break;
      case ")":
      case "]":
      case "}":
        this.close(lexer);
        break;
      case "\\":
        this.first ??= { kind: "backslash", offset };
        break;
      default:
        skipPlainCode(lexer);
        return;
    }
    lexer.advance();
  }

  private close({ source, offset }: Lexer): void {
    const opener = this.open.pop();
    if (opener === undefined) {
      this.first ??= { kind: "unmatched", offset };
    } else if (closerOf(source[opener]) !== source[offset]) {
      this.giveUp({ kind: "mismatched", offset, opener });
    }
  }

  /** Forgets the open brackets, which might swallow the rest of the file. */
  private giveUp(problem: Problem): void {
    this.first ??= problem;
    this.open.length = 0;
  }
}
