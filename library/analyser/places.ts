import type { LogicalLine } from "#earlier/09-logical-lines";
import { lastLine } from "#given/headers";
import type { Diagnostic, Finding } from "./diagnostic.ts";

export interface LineAndColumn {
  line: number;
  column: number;
}

/** Columns count code points, so the second half of a surrogate pair adds nothing. */
function columnAt(source: string, offset: number): number {
  let column = 1;
  for (let index = offset - 1; index >= 0 && source[index] !== "\n"; index--) {
    if ((source.charCodeAt(index) & 0xfc00) !== 0xdc00) column += 1;
  }
  return column;
}

/** Where an index within a logical line is. It reads that line only, so many errors stay cheap. */
export function placeOf(source: string, within: LogicalLine, offset: number): LineAndColumn {
  let { line } = within;
  for (let index = within.offset; index < offset; index++) {
    if (source[index] === "\n") line += 1;
  }
  return { line, column: columnAt(source, offset) };
}

/** Just past the last character of the last line. */
export function endOf(source: string): LineAndColumn {
  const offset = source.endsWith("\n") ? source.length - 1 : source.length;
  return { line: lastLine(source), column: columnAt(source, offset) };
}

export function placed(
  { kind, message, ...advice }: Finding,
  { line, column }: LineAndColumn,
): Diagnostic {
  return { kind, line, column, message, ...advice };
}
