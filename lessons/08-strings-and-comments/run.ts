import { Lexer } from "#earlier/07-lexer-class";
import { skipComment, skipString } from "../../exercises/08-strings-and-comments.ts";
import type { Frame, Row } from "../kit.ts";

/** Moves past a comment, a string, or the code up to the next of those. Says which it was. */
function skipStretch(lexer: Lexer): string {
  if (lexer.peek() === "#") {
    skipComment(lexer);
    return "comment";
  }
  if (`"'`.includes(lexer.peek())) return skipString(lexer) ? "string" : "unterminated";
  while (!lexer.atEnd() && !`#"'`.includes(lexer.peek())) lexer.advance();
  return "code";
}

export function frames(text: string): Frame[] {
  const lexer = new Lexer(text);
  const all: Frame[] = [];
  while (!lexer.atEnd()) {
    const { offset: start, line } = lexer;
    const kind = skipStretch(lexer);
    if (lexer.offset === start)
      throw new Error(`The cursor did not move past the ${kind} on line ${line}.`);
    const state = { line, endLine: lexer.line, kind, text: text.slice(start, lexer.offset) };
    all.push({ start, end: lexer.offset, state });
  }
  return all;
}

export function run(text: string): Row[] {
  return frames(text)
    .map((frame) => frame.state as Row)
    .filter((row) => row.kind !== "code");
}

export const inputs: string[] = [
  String.raw`path = "C:\\\" or so"`,
  '""""Jam," it says."""\n',
  "label = 'jam\nlid = 'a'\n",
  '"""Name\na jar.""',
];
