// The worked example of recursive descent: brackets inside brackets.
import { Lexer } from "#earlier/07-lexer-class";

type List = List[];

class Cursor extends Lexer {
  take(char: string): void {
    if (!this.sees(char)) throw new Error(`Stuck at column ${this.column()}.`);
    this.advance();
  }
}

// list = "[" list* "]"
function list(cursor: Cursor): List {
  cursor.take("[");
  const inside: List[] = [];
  while (!cursor.sees("]")) inside.push(list(cursor));
  cursor.take("]");
  return inside;
}

export function parseList(text: string): List {
  return list(new Cursor(text));
}
