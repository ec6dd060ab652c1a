import { endsLexeme, type Kind, kindOf } from "#earlier/01-naive-lexer";
import { todo } from "#given/todo";

/** A lexeme, with its kind and the place of its first character. */
export interface Token {
  lexeme: string;
  kind: Kind;
  line: number;
  column: number;
}

export class Lexer {
  readonly source: string;
  /** The index of the first character that has not been read. */
  offset = 0;
  /** The line that `offset` is on. The first is line 1. */
  line = 1;
  /** The index at which that line starts. */
  lineStart = 0;

  constructor(source: string) {
    this.source = source;
  }

  atEnd(): boolean {
    // Step 1: Say whether every character has been read.
    todo(1);
  }

  peek(ahead = 0): string {
    // Step 1: Give the character `ahead` places past the cursor, or "".
    todo(1);
  }

  advance(): void {
    // Step 2: Read one character, and keep track of the cursor's line.
    todo(2);
  }

  column(): number {
    // Step 2: Give the cursor's place in its line. The first is column 1.
    todo(2);
  }

  nextToken(): Token | null {
    // Step 3: Read one lexeme, and return it with the place where it began.
    todo(3);
  }

  /** Does the unread text start with `text`? */
  sees(text: string): boolean {
    return this.source.startsWith(text, this.offset);
  }

  advanceBy(count: number): void {
    for (let i = 0; i < count; i++) this.advance();
  }
}
