// The worked example of recursive descent: a letter in nested parentheses.
import { Lexer } from "#earlier/07-lexer-class";

type Item = string | Item[];

class Cursor extends Lexer {
  take(char: string): string {
    if (!this.sees(char)) throw new Error(`Stuck at column ${this.column()}.`);
    this.advance();
    return char;
  }
}

// list = "(" item* ")"
function list(cursor: Cursor): Item[] {
  cursor.take("(");
  const items: Item[] = [];
  while (!cursor.sees(")")) items.push(item(cursor));
  cursor.take(")");
  return items;
}

// item = list | "a"
function item(cursor: Cursor): Item {
  if (cursor.sees("(")) return list(cursor);
  return cursor.take("a");
}

export function parseList(text: string): Item[] {
  return list(new Cursor(text));
}
