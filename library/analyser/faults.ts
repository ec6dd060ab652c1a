// The faults of a source, before anything is said of their causes.
import { COMPLAINTS } from "#earlier/12-check-real-code";
import type { Diagnostic } from "./diagnostic.ts";
import { nameLostBreaks } from "./lost-breaks.ts";
import { checkAsPython } from "./python-rule.ts";
import { nameSituation } from "./situations.ts";

export interface Faults {
  diagnostics: Diagnostic[];
  /** Is there a fault, and can every line be told from the next, and measured? */
  mendable: boolean;
}

/** The syntax errors that a slip of indentation can cause, or that spoil only one header. */
const MISPLACED = /in the indentation$|lines up with no|expected '(?:case|except|:)'|^'case'/;

export function prepare(source: string): string {
  if (typeof source !== "string") {
    throw new TypeError("The source must be a string. Decode bytes first.");
  }
  const text = source.startsWith("\ufeff") ? source.slice(1) : source;
  if (!text.includes("\r")) return text;
  // A piece at a time, since to replace millions of line ends at once would fill the memory.
  return text.replace(/.{1,65536}\n?/gs, (piece) => piece.split(/\r\n?/).join("\n"));
}

function maySlip({ kind, message }: Diagnostic): boolean {
  if (kind === "SyntaxError") return MISPLACED.test(message);
  return message !== COMPLAINTS["too deep"].message;
}

/** `source` has been prepared. */
export function faultsOf(source: string): Faults {
  const diagnostics = checkAsPython(source);
  const named = nameSituation(source, diagnostics);
  if (named !== null) return { diagnostics: named, mendable: false };
  const mendable = diagnostics.length > 0 && diagnostics.every(maySlip);
  return { diagnostics: nameLostBreaks(source, diagnostics), mendable };
}
