# Lesson 1's exercise, untouched.
# Written by the release (a696bf8). Never edit it.
|
  import { todo } from "#given/todo";

  /** Each of these characters is a lexeme by itself. */
  export const SYMBOLS = new Set(["(", ")", ".", ",", ":", "*", '"', " ", "\n"]);

  /** Words that belong to the language, not to the programmer. */
  export const KEYWORDS = new Set(["def", "return"]);

  export type Kind = "symbol" | "keyword" | "word";

  /** Is `char` the last character of its lexeme? At the end, `next` is "". */
  export function endsLexeme(char: string, next: string): boolean {
    // Step 1: A lexeme ends at a symbol, before a symbol, and at the end.
    todo(1);
  }

  /** Cuts `source` into lexemes, and loses none of its characters. */
  export function lex(source: string): string[] {
    // Step 2: Gather characters, and cut wherever endsLexeme says so.
    todo(2);
  }

  /** Sorts a finished lexeme into one of the three kinds. */
  export function kindOf(lexeme: string): Kind {
    // Step 3: Look the whole lexeme up in SYMBOLS and in KEYWORDS.
    todo(3);
  }
