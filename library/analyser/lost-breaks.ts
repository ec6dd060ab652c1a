// A header that has been joined to its body's first line. No move of the rest can mend that.
import { type LogicalLine, logicalLines } from "#earlier/09-logical-lines";
import { measure } from "#earlier/10-indent-stack";
import { clauseKeyword } from "./clauses.ts";
import type { Diagnostic } from "./diagnostic.ts";
import { hasInlineBody } from "./slips.ts";

/** `if a: b` is valid, so it takes a body below to show that `b` was meant to start it. */
export function hasLostBreak(header: LogicalLine, next: LogicalLine): boolean {
  if (next.indent.length <= header.indent.length && !header.text.endsWith(":")) return false;
  if (!hasInlineBody(header)) return false;
  if (header.text.endsWith(":")) return true;
  const isClause = /^(?:el|ex|fin)/.test(clauseKeyword(next.text));
  // One column more is a stray space.
  const deeper = measure(next.indent).wide - measure(header.indent).wide;
  return deeper > 1 && next.indent.startsWith(header.indent) && !isClause;
}

/** The diagnostics with that cause named. */
export function nameLostBreaks(source: string, diagnostics: Diagnostic[]): Diagnostic[] {
  if (diagnostics.length === 0) return diagnostics;
  const named = [...diagnostics];
  let index = 0;
  let header: LogicalLine | null = null;
  for (const line of logicalLines(source)) {
    while (index < named.length && named[index].line < line.line) index += 1;
    if (index === named.length) break;
    const { kind, message } = named[index];
    // After two headers on one line, the fault shows only where the inner block ends.
    const shows = named[index].line === line.line || header?.text.endsWith(":");
    if (header !== null && shows && kind !== "SyntaxError" && hasLostBreak(header, line)) {
      const help =
        `A line break seems to be missing after the colon on line ${header.line}. Put what ` +
        "follows that colon on a line of its own, as the first of the block.";
      const { line: at, column } = named[index];
      named[index] = { kind, line: at, column, message, help, causeLine: header.line };
    }
    header = line;
  }
  return named;
}
