// Comments and continuation lines have no say in Python, but show where their statement stood.
import type { Row } from "../analyser/rows.ts";
import type { Statement } from "./statements.ts";
import { type Style, widthOf } from "./style.ts";

/** The width that a statement's later lines were written for, if they show one. */
export function widthByLaterLines(
  { line, endLine, text, opens }: Statement,
  rows: Row[],
  style: Style,
): number | undefined {
  if (endLine === line) return undefined;
  const [first, second, last] = [rows[line - 1], rows[line], rows[endLine - 1]];
  if (last.inString) {
    const closing = /^(\s*)(?:"""|''')$/.exec(last.text);
    return closing && /^\w?["']/.test(text) ? widthOf(closing[1], style) : undefined;
  }
  if (/^[)\]}]/.test(last.text)) return widthOf(last.lead, style);
  if (second.inString || second.text === "") return undefined;
  const width = widthOf(second.lead, style);
  if (/[([{]$/.test(first.text)) return opens ? undefined : width - style.unit;
  const bracket = lastOpenBracket(first.text);
  return bracket === undefined ? undefined : width - bracket - 1;
}

/** A rough count, which a bracket in a string can mislead. It is only ever a hint. */
function lastOpenBracket(text: string): number | undefined {
  const open: number[] = [];
  for (const { 0: bracket, index } of text.matchAll(/[()[\]{}]/g)) {
    if ("([{".includes(bracket)) open.push(index);
    else open.pop();
  }
  return open.at(-1);
}

/** A width that a line near a statement speaks for, and the cost of overruling it. */
export interface Alignment {
  width: number;
  weight: number;
}

export function alignmentsOf(statement: Statement, rows: Row[], style: Style): Alignment[] {
  const alignments: Alignment[] = [];
  const comment = statement.comments.at(-1);
  if (comment !== undefined && comment === rows[statement.line - 2]) {
    // A comment at the margin is often old code, wherever that stood.
    alignments.push({ width: widthOf(comment.lead, style), weight: comment.lead === "" ? 2 : 3.5 });
  }
  const width = widthByLaterLines(statement, rows, style);
  if (width !== undefined) alignments.push({ width, weight: 3 });
  return alignments;
}
