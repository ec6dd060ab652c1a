import { endsLexeme, type Kind, kindOf } from "#earlier/01-naive-lexer";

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
    // #region atEnd
    // Step 1: Say whether every character has been read.
    return this.offset >= this.source.length;
    // #endregion
  }

  peek(ahead = 0): string {
    // #region peek
    // Step 1: Give the character `ahead` places past the cursor, or "".
    return this.source.charAt(this.offset + ahead);
    // #endregion
  }

  advance(): void {
    // #region advance
    // Step 2: Read one character, and keep track of the cursor's line.
    if (this.atEnd()) return;
    if (this.peek() === "\n") {
      this.line += 1;
      this.lineStart = this.offset + 1;
    }
    this.offset += 1;
    // #endregion
  }

  column(): number {
    // #region column
    // Step 2: Give the cursor's place in its line. The first is column 1.
    return this.offset - this.lineStart + 1;
    // #endregion
  }

  nextToken(): Token | null {
    // #region nextToken
    // Step 3: Read one lexeme, and return it with the place where it began.
    if (this.atEnd()) return null;
    const { offset, line } = this;
    const column = this.column();
    while (!endsLexeme(this.peek(), this.peek(1))) this.advance();
    this.advance();
    const lexeme = this.source.slice(offset, this.offset);
    return { lexeme, kind: kindOf(lexeme), line, column };
    // #endregion
  }

  /** Does the unread text start with `text`? */
  sees(text: string): boolean {
    return this.source.startsWith(text, this.offset);
  }

  advanceBy(count: number): void {
    for (let i = 0; i < count; i++) this.advance();
  }
}
