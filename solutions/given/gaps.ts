import type { Lexer } from "#earlier/07-lexer-class";

/** Is `char` a space, a tab or a form feed? */
export function isSpace(char: string): boolean {
  return char === " " || char === "\t" || char === "\f";
}

/** Moves past every character for which `isSpace` is true. */
export function skipSpaces(lexer: Lexer): void {
  const { source } = lexer;
  let end = lexer.offset;
  for (; end < source.length; end++) {
    // The code of a space is 32, and most whitespace is spaces.
    const code = source.charCodeAt(end);
    if (code > 32 || (code < 32 && !isSpace(source[end]))) break;
  }
  lexer.offset = end;
}

/** Is the cursor on a backslash that joins its line to a next one? */
export function atContinuation(lexer: Lexer): boolean {
  return (
    lexer.peek() === "\\" && lexer.peek(1) === "\n" && lexer.peek(2) !== ""
  );
}
