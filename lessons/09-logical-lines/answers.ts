import type { Lexer } from "#earlier/07-lexer-class";
import { skipString } from "#earlier/08-strings-and-comments";
import { skipGap } from "#earlier/09-logical-lines";

/** Advances up to `closer`, or to the end of a valid logical line. */
export function skipUpTo(lexer: Lexer, closer = "\n"): void {
  while (!lexer.atEnd() && lexer.peek() !== closer) {
    const char = lexer.peek();
    if (char === '"' || char === "'") skipString(lexer);
    else lexer.advance();
    if ("([{".includes(char)) {
      skipGap(lexer, 1);
      skipUpTo(lexer, ")]}"["([{".indexOf(char)]);
      lexer.advance();
    }
    skipGap(lexer, closer === "\n" ? 0 : 1);
  }
}
