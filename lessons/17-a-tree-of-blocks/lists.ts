// The worked example of recursive descent: letters in nested parentheses.
import { Lexer } from "#earlier/07-lexer-class";

type Item = string | Item[];

// list = "(" item* ")"
function list(lexer: Lexer): Item[] {
  take(lexer, "(");
  const items: Item[] = [];
  while (!lexer.sees(")")) items.push(item(lexer));
  take(lexer, ")");
  return items;
}

// item = list | "a" | "b"
function item(lexer: Lexer): Item {
  if (lexer.sees("(")) return list(lexer);
  if (lexer.sees("a")) return take(lexer, "a");
  return take(lexer, "b");
}

function take(lexer: Lexer, char: string): string {
  if (!lexer.sees(char)) throw new Error(`Stuck at column ${lexer.column()}.`);
  lexer.advance();
  return char;
}

export function readList(text: string): Item[] {
  return list(new Lexer(text));
}
