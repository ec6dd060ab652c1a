// A source as physical lines, cut so that only their leading whitespace can be changed.
import { Lexer } from "#earlier/07-lexer-class";
import { skipComment, skipString } from "#earlier/08-strings-and-comments";

/** A physical line. Its four pieces, joined, are the line as it was given. */
export interface Row {
  /** A byte-order mark, or an indent up to its last form feed, which has no width. */
  prefix: string;
  /** The whitespace that sets the line's width. It is empty for a line that starts in a string. */
  lead: string;
  text: string;
  end: string;
  inString: boolean;
}

/** Spaces and tabs, and the characters that pass for them. */
const LEAD = /^(?:[ \t\f]*\f)?([\t\v\u0085\p{Z}\p{Cf}]*)/u;

/** The number and the offset of each line that starts outside a string. `source` has "\n" line ends. */
export function* linesOutsideStrings(source: string): Generator<[line: number, offset: number]> {
  const lexer = new Lexer(source);
  yield [1, 0];
  while (!lexer.atEnd()) {
    const char = lexer.peek();
    if (char === "#") skipComment(lexer);
    else if (char === '"' || char === "'") skipString(lexer);
    else lexer.advance();
    if (char === "\n") yield [lexer.line, lexer.offset];
  }
}

export function readRows(source: string): Row[] {
  const mark = source.startsWith("\ufeff") ? "\ufeff" : "";
  const pieces = source.slice(mark.length).split(/(\r\n?|\n)/);
  const lines = pieces.filter((_, index) => index % 2 === 0);
  const outside = new Uint8Array(lines.length);
  for (const [line] of linesOutsideStrings(lines.join("\n"))) outside[line - 1] = 1;
  return lines.map((line, index) => {
    const inString = outside[index] === 0;
    const [whole, lead] = (inString ? null : LEAD.exec(line)) ?? ["", ""];
    const prefix = (index === 0 ? mark : "") + whole.slice(0, whole.length - lead.length);
    const end = pieces[2 * index + 1] ?? "";
    return { prefix, lead, text: line.slice(whole.length), end, inString };
  });
}

export function writeRows(rows: Row[]): string {
  return rows.map(({ prefix, lead, text, end }) => prefix + lead + text + end).join("");
}

export function isComment({ text, inString }: Row): boolean {
  return !inString && text.startsWith("#");
}
