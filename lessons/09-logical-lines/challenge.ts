import { Lexer } from "#earlier/07-lexer-class";
import { skipComment, skipString } from "#earlier/08-strings-and-comments";

export function splitAtCommas(text: string): string[] {
  const lexer = new Lexer(text);
  const parts: string[] = [];
  let start = 0;
  let openBrackets = 0;
  while (!lexer.atEnd()) {
    const char = lexer.peek();
    if ("([{".includes(char)) openBrackets += 1;
    if (")]}".includes(char)) openBrackets -= 1;
    if (char === "," && openBrackets === 0) {
      parts.push(text.slice(start, lexer.offset));
      start = lexer.offset + 1;
    }
    if (char === '"' || char === "'") skipString(lexer);
    else if (char === "#") skipComment(lexer);
    else lexer.advance();
  }
  return [...parts, text.slice(start)];
}
