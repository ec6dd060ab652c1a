import { Lexer } from "#earlier/07-lexer-class";
import { skipComment, skipString } from "#earlier/08-strings-and-comments";

/** Is `char` a space, a tab or a form feed? */
export function isSpace(char: string): boolean {
  return char === " " || char === "\t" || char === "\f";
}

/** Is the cursor on a backslash that joins its line to a next one? */
export function atContinuation(lexer: Lexer): boolean {
  return lexer.sees("\\\n") && lexer.offset + 2 < lexer.source.length;
}

interface Code {
  text: string;
  endLine: number;
}

/**
 * What the cursor has read since it was at `offset`, on `line`, without the
 * spaces, comments and line breaks that follow the last of the code.
 */
export function codeSince(lexer: Lexer, offset: number, line: number): Code {
  const text = lexer.source.slice(offset, lexer.offset);
  const last = lexer.source[lexer.offset - 1];
  const mayEndInComment = text.includes("#", lexer.lineStart - offset);
  if (!mayEndInComment && !isSpace(last) && last !== "\n") {
    return { text, endLine: lexer.line };
  }
  // Only reading from the start can tell a comment from a # in a string.
  const again = new Lexer(lexer.source);
  again.offset = offset;
  again.line = line;
  let end = offset;
  let endLine = line;
  while (again.offset < lexer.offset && !again.atEnd()) {
    const char = again.peek();
    if (isSpace(char) || char === "\n") again.advance();
    else if (char === "#") skipComment(again);
    else if (char === "\\" && atContinuation(again)) again.advanceBy(2);
    else {
      if (char === '"' || char === "'") skipString(again);
      else again.advance();
      end = again.offset;
      endLine = again.line;
    }
  }
  return { text: text.slice(0, end - offset), endLine };
}
