// The logical lines of a source, with what their text says about where they belong.
import { type LogicalLine, logicalLines } from "#earlier/09-logical-lines";
import { clauseKeyword } from "../analyser/clauses.ts";
import { hasLostBreak } from "../analyser/lost-breaks.ts";
import { isComment, type Row } from "../analyser/rows.ts";
import { lacksColon } from "../analyser/slips.ts";

/** A "clause" carries on the statement above, as `else` does. A "method" takes `self` or `cls`. */
type StatementRole =
  "method" | "function" | "class" | "clause" | "import" | "string" | "assignment" | "";

export interface Statement extends LogicalLine {
  /** The keyword of its clause, or "". */
  keyword: string;
  /** Its first word, which for a string is "". */
  word: string;
  /** A decorator has the role of the definition below it. */
  role: StatementRole;
  opens: boolean;
  /** It is a header that has lost its colon or its line break, or no header but ends in a colon. */
  broken: boolean;
  /** Counts up at each definition, and at each return to the margin. Sections are mended apart. */
  section: number;
  /** The names that it binds as a header, and the other words in it. It is only a rough reading. */
  binds: string[];
  uses: string[];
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

const BINDER = /\bfor\s(.*?)\sin\b|^(?:async\s+)?def\s+\w+(.*)|^except.*\sas\s(.*)/s;

const namesIn = (code: string): string[] => code.match(/(?<![.\w"'])[A-Za-z_]\w*/g) ?? [];

function roleOf(text: string): StatementRole {
  return ROLES.find((entry) => entry[0].test(text))?.[1] ?? "";
}

export const defines = ({ role }: Statement): boolean =>
  role === "method" || role === "function" || role === "class";

/** The indents are left out, so that a false space in one is not taken for code. */
export function readStatements(rows: Row[]): Statement[] {
  const lines = [...logicalLines(rows.map(({ text }) => text).join("\n"))];
  const leadOf = ({ line }: LogicalLine): string => rows[line - 1].lead;
  const asWritten = (line: LogicalLine): LogicalLine => ({ ...line, indent: leadOf(line) });
  const statements = lines.map((line, index): Statement => {
    const between = rows.slice(lines[index - 1]?.endLine ?? 0, line.line - 1);
    const comments = between.filter(isComment);
    // A header is still one without its colon, and keeps its body.
    const text = lacksColon(line) ? `${line.text}:` : line.text;
    const [keyword, opens] = [clauseKeyword(text), text.endsWith(":")];
    // A statement can be any length, and its names come early.
    const start = text.slice(0, 200);
    const binds = namesIn(BINDER.exec(start)?.slice(1).join("") ?? "");
    const next = lines[index + 1] ?? line;
    const isJoined = keyword !== "" && hasLostBreak(asWritten(line), asWritten(next));
    return {
      ...line,
      text,
      keyword,
      word: /^\w*/.exec(text)?.[0] ?? "",
      role: keyword === "try" ? "" : roleOf(text),
      opens,
      broken: text !== line.text || isJoined || (opens && keyword === ""),
      section: 0,
      binds,
      uses: namesIn(start).filter((name) => !binds.includes(name)),
      blanks: between.length - comments.length,
      comments,
    };
  });
  for (let index = statements.length - 2; index >= 0; index--) {
    const statement = statements[index];
    if (statement.text.startsWith("@")) statement.role ||= statements[index + 1].role;
  }
  for (let index = 1; index < statements.length; index++) {
    const [above, statement] = [statements[index - 1], statements[index]];
    const returns = leadOf(statement) === "" && leadOf(above) !== "" && statement.role !== "clause";
    const starts = (defines(statement) || returns) && !above.text.startsWith("@");
    statement.section = above.section + (starts ? 1 : 0);
  }
  return statements;
}
