import type { Lexer } from "#earlier/07-lexer-class";

/**
 * Hurries through a string, and stops before the first character that calls
 * for a decision. It is only for speed, so it reads codes, not strings.
 */
export function skipPlainText(lexer: Lexer, quote: string): void {
  const { source } = lexer;
  const mark = quote.charCodeAt(0);
  const newline = 10;
  const backslash = 92;
  let end = lexer.offset;
  for (; end < source.length; end++) {
    const code = source.charCodeAt(end);
    if (code === mark || code === backslash) break;
    if (code !== newline) continue;
    if (quote.length === 1) break;
    lexer.line += 1;
    lexer.lineStart = end + 1;
  }
  lexer.offset = end;
}
