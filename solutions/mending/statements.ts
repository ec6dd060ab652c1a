// The logical lines of a source, with what their text says about where they belong.
import { type LogicalLine, logicalLines } from "../09-logical-lines.ts";
import { clauseKeyword } from "../analyser/clauses.ts";
import { isComment, type Row } from "../analyser/rows.ts";

export interface Statement extends LogicalLine {
  /** The keyword of its clause, or "". */
  keyword: string;
  /** Its first word, which for a string is "". */
  word: string;
  opens: boolean;
  /** How many blank lines part it from the statement above. */
  blanks: number;
  /** The comments between it and the statement above. */
  comments: Row[];
}

/** The indents are left out, so that a false space in one is not taken for code. */
export function readStatements(rows: Row[]): Statement[] {
  let above = 0;
  return Array.from(logicalLines(rows.map(({ text }) => text).join("\n")), (line) => {
    const between = rows.slice(above, line.line - 1);
    const comments = between.filter(isComment);
    above = line.endLine;
    return {
      keyword: clauseKeyword(line.text),
      word: /^\w*/.exec(line.text)?.[0] ?? "",
      opens: line.text.endsWith(":"),
      blanks: between.length - comments.length,
      comments,
      // Last, because Node 20 is slow to add fields to a spread copy.
      ...line,
    };
  });
}
