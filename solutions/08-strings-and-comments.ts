import type { Lexer } from "#earlier/07-lexer-class";
import { isFormatted, skipFormatted } from "#given/f-strings";
import { skipPlainText } from "#given/plain-text";

/** The cursor is on a `#`. */
export function skipComment(lexer: Lexer): void {
  // #region skipComment
  // Step 1: Advance to the end of the line, and leave the newline unread.
  while (!lexer.atEnd() && lexer.peek() !== "\n") lexer.advance();
  // #endregion
}

/** The cursor is on a `'` or a `"`. Returns the quote that will end it. */
export function openString(lexer: Lexer): string {
  // #region openString
  // Step 2: Move past the opening quote, one character or three.
  const mark = lexer.peek();
  const triple = lexer.peek(1) === mark && lexer.peek(2) === mark;
  const quote = triple ? mark + mark + mark : mark;
  lexer.advanceBy(quote.length);
  return quote;
  // #endregion
}

/** The cursor is inside a string. Returns false if the string never ends. */
export function closeString(lexer: Lexer, quote: string): boolean {
  // #region closeString
  // Step 3: Move past the closing quote. Mind backslashes and newlines.
  while (!lexer.atEnd()) {
    const char = lexer.peek();
    if (char === quote[0] && lexer.sees(quote)) {
      lexer.advanceBy(quote.length);
      return true;
    }
    if (char === "\n" && quote.length === 1) return false;
    if (char === "\\") lexer.advance();
    lexer.advance();
  }
  return false;
  // #endregion
}

/** Moves from an opening quote to the end of any kind of string. */
export function skipString(lexer: Lexer): boolean {
  if (isFormatted(lexer.source, lexer.offset)) {
    return skipFormatted(lexer, { skipComment, openString, closeString });
  }
  const quote = openString(lexer);
  skipPlainText(lexer, quote);
  return closeString(lexer, quote);
}
