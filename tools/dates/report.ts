import Papa from "papaparse";
import type { CellRepair } from "./rewrite.ts";

export const REPORT_HEADER = "row,column,old,new,reason\n";

/** A spreadsheet would run a cell that starts so. Papa Parse puts an apostrophe before it. */
const FORMULA = /^[=+\-@\t\r]/;

/** A line of CSV for each value that was changed. */
export function reportLines(repairs: CellRepair[]): string {
  const rows = repairs
    .filter(({ old, repair }) => repair.value !== old)
    .map(({ row, column, old, repair }) => [row, column, old, repair.value, repair.reason]);
  if (rows.length === 0) return "";
  return `${Papa.unparse(rows, { newline: "\n", escapeFormulae: FORMULA })}\n`;
}
