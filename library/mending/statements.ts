// The logical lines of a source, with what their text says about where they belong.
import { type LogicalLine, logicalLines } from "#earlier/09-logical-lines";
import { clauseKeyword } from "../analyser/clauses.ts";
import { isComment, type Row } from "../analyser/rows.ts";
import { followNames, type Names } from "./names.ts";

/** A "clause" carries on the statement above, as `else` does. A "method" takes `self` or `cls`. */
type StatementRole =
  "method" | "function" | "class" | "clause" | "import" | "string" | "assignment" | "";

export interface Statement extends LogicalLine, Names {
  /** The keyword of its clause, or "". */
  keyword: string;
  /** Its first word, which for a string is "". */
  word: string;
  /** A decorator has the role of the definition below it. */
  role: StatementRole;
  opens: boolean;
  /** How many blank lines part it from the statement above. */
  blanks: number;
  /** The comments between it and the statement above. */
  comments: Row[];
}

const ROLES: [RegExp, StatementRole][] = [
  [/^(?:async\s+)?def\s+\w+\s*\(\s*(?:self|cls)\b|^@(?:static|class)method/, "method"],
  [/^(?:async\s+)?def\b/, "function"],
  [/^class\b/, "class"],
  [/^(?:else|elif|except|finally)\b/, "clause"],
  [/^(?:import|from)\b/, "import"],
  [/^[rRuU]?["']/, "string"],
  [/^\w+\s*[=:]/, "assignment"],
];

function roleOf(text: string): StatementRole {
  return ROLES.find((entry) => entry[0].test(text))?.[1] ?? "";
}

/** The indents are left out, so that a false space in one is not taken for code. */
export function readStatements(rows: Row[]): Statement[] {
  const namesOf = followNames();
  let above = 0;
  const statements = Array.from(logicalLines(rows.map(({ text }) => text).join("\n")), (line) => {
    const between = rows.slice(above, line.line - 1);
    const comments = between.filter(isComment);
    const keyword = clauseKeyword(line.text);
    const { needs, stranger, bindsLate } = namesOf(line, keyword);
    above = line.endLine;
    // A spread of the line would be slow, and the record twice the size.
    const { indent, text, offset, endLine, problem } = line;
    return {
      indent,
      text,
      offset,
      line: line.line,
      endLine,
      problem,
      keyword,
      word: /^\w*/.exec(text)?.[0] ?? "",
      role: keyword === "try" ? "" : roleOf(text),
      opens: text.endsWith(":"),
      needs,
      stranger,
      bindsLate,
      blanks: between.length - comments.length,
      comments,
    };
  });
  // A few lines cut from a program are full of names that come from nowhere.
  const isExcerpt = statements.filter(({ stranger }) => stranger).length * 10 > statements.length;
  if (isExcerpt) for (const statement of statements) statement.stranger = false;
  for (let index = statements.length - 2; index >= 0; index--) {
    const statement = statements[index];
    if (statement.text.startsWith("@")) statement.role ||= statements[index + 1].role;
  }
  return statements;
}
