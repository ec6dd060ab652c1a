/** One fault in a Python source text. */
export interface Diagnostic {
  /** The exception that Python raises for it. */
  kind: "IndentationError" | "TabError" | "SyntaxError";
  /** Counts from 1. */
  line: number;
  /** Counts characters (code points) from 1. */
  column: number;
  /** For an IndentationError or a TabError under Python's rule, CPython's own words. */
  message: string;
  /** The cause, and how to mend it. */
  help: string;
  /** The line that was likely indented wrongly, if that is not `line`. */
  causeLine?: number;
  /** The line that opened the block concerned, if there is one. */
  openerLine?: number;
  /** The widths, in columns, at which the line would be accepted, if they can be listed. */
  validWidths?: number[];
}

/** A diagnostic that has not been given its place yet. */
export type Finding = Omit<Diagnostic, "line" | "column">;

/** "0", "0 or 4", "0, 4 or 8". */
export function either(items: readonly (string | number)[]): string {
  if (items.length < 2) return items.join("");
  return `${items.slice(0, -1).join(", ")} or ${items[items.length - 1]}`;
}
