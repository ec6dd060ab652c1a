import { Lexer, type Token } from "../../exercises/07-lexer-class.ts";
import type { Frame, Row } from "../kit.ts";

function* tokens(lexer: Lexer): Generator<Token> {
  for (let token = lexer.nextToken(); token !== null; token = lexer.nextToken()) yield token;
}

export function run(text: string): Row[] {
  return Array.from(tokens(new Lexer(text)), ({ line, column, kind, lexeme }) => {
    return { line, column, kind, lexeme };
  });
}

export function frames(text: string): Frame[] {
  const lexer = new Lexer(text);
  return Array.from(tokens(lexer), ({ lexeme, kind, line, column }) => {
    const { offset, lineStart } = lexer;
    const state = { lexeme, kind, line, column, offset, lineStart, "peek(2)": lexer.peek(2) };
    return { start: offset - lexeme.length, end: offset, state };
  });
}
