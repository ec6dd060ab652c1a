import type { Lexer } from "#earlier/07-lexer-class";
import { skipComment, skipString } from "#earlier/08-strings-and-comments";

/** Advances up to `closer`, or to the end of a valid logical line. */
export function skipUpTo(lexer: Lexer, closer = "\n"): void {
  while (!lexer.atEnd() && lexer.peek() !== closer) {
    const char = lexer.peek();
    if (char === '"' || char === "'") skipString(lexer);
    else if (char === "#") skipComment(lexer);
    else if (lexer.sees("\\\n")) lexer.advanceBy(2);
    else lexer.advance();
    if ("([{".includes(char)) {
      skipUpTo(lexer, ")]}"["([{".indexOf(char)]);
      lexer.advance();
    }
  }
}
