# Lesson 1's exercise, untouched.
# Written by the release (361b652). Never edit it.
|
  import { todo } from "#given/todo";

  /** Each of these characters is a lexeme by itself. */
  export const SYMBOLS = new Set(["(", ")", ".", ",", ":", "*", '"', " ", "\n"]);

  /** Words that belong to the language, not to the programmer. */
  export const KEYWORDS = new Set(["def", "return"]);

  export type Kind = "symbol" | "keyword" | "word";

  /** Is `char` the last character of its lexeme? At the end, `next` is "". */
  export function endsLexeme(char: string, next: string): boolean {
    // Step 1: Say whether a cut falls between `char` and `next`.
    todo(1);
  }

  /** Cuts `source` into lexemes, and loses none of its characters. */
  export function lex(source: string): string[] {
    // Step 2: Return every lexeme, in order.
    todo(2);
  }

  /** Sorts a finished lexeme into one of the three kinds. */
  export function kindOf(lexeme: string): Kind {
    // Step 3: Say whether this is a symbol, a keyword or any other word.
    todo(3);
  }
