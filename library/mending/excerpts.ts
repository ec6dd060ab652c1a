// The parts of a long source that lie near its faults. The search weighs far more than its text.
import { type LogicalLine, logicalLines } from "#earlier/09-logical-lines";
import { measure } from "#earlier/10-indent-stack";
import { clauseKeyword } from "../analyser/clauses.ts";

/** Some lines of a source, below the headers that they are inside, so that they stand alone. */
export interface Excerpt {
  text: string;
  /** Add this to a line's number in `text`, for its number in the source. */
  skipped: number;
}

/** How many lines are kept on each side of a fault. */
const NEAR = 200;

/** The headers that need no other clause before or after them. */
const STANDS_ALONE = ["class", "def", "for", "if", "while", "with"];

/** A statement, and the header of its block. */
interface Nested {
  statement: LogicalLine;
  keyword: string;
  width: number;
  header: Nested | null;
}

function canStartAt({ keyword, header }: Nested): boolean {
  if (keyword !== "" && !STANDS_ALONE.includes(keyword)) return false;
  return header === null || (header.keyword !== "" && canStartAt(header));
}

function headersOf({ header }: Nested): string {
  if (header === null) return "";
  return `${headersOf(header)}${header.statement.indent}${header.statement.text}\n`;
}

const startOf = ({ offset, indent }: LogicalLine): number => offset - indent.length;

function excerpt(source: string, first: Nested | null, end: number): Excerpt {
  if (first === null) return { text: source.slice(0, end), skipped: 0 };
  const headers = headersOf(first);
  const text = headers + source.slice(startOf(first.statement), end);
  return { text, skipped: first.statement.line - headers.split("\n").length };
}

/** `faults` are line numbers, in order. `source` has been prepared. */
export function* excerptsAround(source: string, faults: number[]): Generator<Excerpt> {
  let first: Nested | null = null;
  let above: Nested | null = null;
  let [passed, given] = [0, 0];
  for (const statement of logicalLines(source)) {
    const width = measure(statement.indent).wide;
    let header: Nested | null = above;
    while (header !== null && header.width >= width) header = header.header;
    const nested: Nested = { statement, keyword: clauseKeyword(statement.text), width, header };
    while (faults[passed] < statement.line) passed += 1;
    const isNear = [faults[passed - 1], faults[passed]].some(
      (fault) => Math.abs(fault - statement.line) <= NEAR,
    );
    if (
      !isNear &&
      header !== above &&
      !above?.statement.text.startsWith("@") &&
      canStartAt(nested)
    ) {
      if (passed > given) yield excerpt(source, first, startOf(statement));
      if (passed === faults.length) return;
      [first, given] = [nested, passed];
    }
    above = nested;
  }
  yield excerpt(source, first, source.length);
}
