import type { Lexer } from "#earlier/07-lexer-class";
import { isFormatted, skipFormatted } from "#given/f-strings";
import { todo } from "#given/todo";

/** The cursor is on a `#`. */
export function skipComment(lexer: Lexer): void {
  // Step 1: Advance past the comment, and no further.
  todo(1);
}

/** The cursor is on a `'` or a `"`. Returns the quote that will end it. */
export function openString(lexer: Lexer): string {
  // Step 2: Advance past the opening quote, and say which it was.
  todo(2);
}

/** The cursor is inside a string. Returns false if the string never ends. */
export function closeString(lexer: Lexer, quote: string): boolean {
  // Step 3: Advance to where the string ends, and say whether it closed.
  todo(3);
}

/** Advances from an opening quote to the end of any kind of string. */
export function skipString(lexer: Lexer): boolean {
  if (isFormatted(lexer.source, lexer.offset)) {
    return skipFormatted(lexer, { skipComment, openString, closeString });
  }
  return closeString(lexer, openString(lexer));
}
