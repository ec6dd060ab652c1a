import { kindOf, lex } from "../../exercises/01-naive-lexer.ts";
import type { Frame, Row } from "../kit.ts";

export function run(text: string): Row[] {
  return lex(text).map((lexeme) => ({ lexeme }));
}

export function frames(text: string): Frame[] {
  let end = 0;
  return lex(text).map((lexeme) => {
    const start = end;
    end += lexeme.length;
    return { start, end, state: { lexeme, kind: kindOf(lexeme) } };
  });
}

export const inputs: string[] = ["  tea \n"];
