import type { Lexer } from "#earlier/07-lexer-class";
import { isFormatted, skipFormatted } from "#given/f-strings";
import { skipPlainText } from "#given/plain-text";
import { todo } from "#given/todo";

/** The cursor is on a `#`. */
export function skipComment(lexer: Lexer): void {
  // Step 1: Advance to the end of the line, and leave the newline unread.
  todo(1);
}

/** The cursor is on a `'` or a `"`. Returns the quote that will end it. */
export function openString(lexer: Lexer): string {
  // Step 2: Move past the opening quote, one character or three.
  todo(2);
}

/** The cursor is inside a string. Returns false if the string never ends. */
export function closeString(lexer: Lexer, quote: string): boolean {
  // Step 3: Move past the closing quote. Mind backslashes and newlines.
  todo(3);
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
