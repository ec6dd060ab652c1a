import { logicalLines } from "#earlier/09-logical-lines";
import { measure } from "#earlier/10-indent-stack";
import { type Definition, findDefinitions } from "#earlier/11-function-boundaries";
import type { Diagnostic } from "./diagnostic.ts";
import { prepare } from "./faults.ts";

export type { Definition, Diagnostic };

/** One logical line, and how many blocks it is inside. */
export interface Level {
  line: number;
  endLine: number;
  depth: number;
}

/** Lists functions and classes in the order in which they start. It is exact for valid code. */
export function outline(source: string): Definition[] {
  return findDefinitions(prepare(source));
}

/** Gives each logical line its depth. A faulty line goes under the last line that is shallower. */
export function levels(source: string): Level[] {
  const widths = [0];
  return Array.from(logicalLines(prepare(source)), ({ indent, line, endLine }) => {
    const { wide } = measure(indent);
    while (widths[widths.length - 1] > wide) widths.pop();
    if (widths[widths.length - 1] < wide) widths.push(wide);
    return { line, endLine, depth: widths.length - 1 };
  });
}
