import type { Lexer } from "#earlier/07-lexer-class";
import { isFormatted, skipFormatted } from "#given/f-strings";

/** The cursor is on a `#`. */
export function skipComment(lexer: Lexer): void {
  // #region skipComment
  // Step 1: Advance past the comment, and no further.
  while (!lexer.atEnd() && lexer.peek() !== "\n") lexer.advance();
  // #endregion
}

/** The cursor is on a `'` or a `"`. Returns the quote that will end it. */
export function openString(lexer: Lexer): string {
  // #region openString
  // Step 2: Advance past the opening quote, and say which it was.
  const mark = lexer.peek();
  const triple = mark === '"' ? '"""' : "'''";
  const quote = lexer.sees(triple) ? triple : mark;
  lexer.advanceBy(quote.length);
  return quote;
  // #endregion
}

/** The cursor is inside a string. Returns false if the string never ends. */
export function closeString(lexer: Lexer, quote: string): boolean {
  // #region closeString
  // Step 3: Advance to where the string ends, and say whether it closed.
  const mark = quote[0];
  while (!lexer.atEnd()) {
    const char = lexer.peek();
    if (char === mark && lexer.sees(quote)) {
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

/** Advances from an opening quote to the end of any kind of string. */
export function skipString(lexer: Lexer): boolean {
  if (isFormatted(lexer.source, lexer.offset)) {
    return skipFormatted(lexer, { skipComment, openString, closeString });
  }
  return closeString(lexer, openString(lexer));
}
