import type { Diagnostic } from "../../library/analyser/index.ts";

/** A diagnostic of the analyser's, or the reason why a file was never judged. */
export interface FileProblem extends Omit<Diagnostic, "kind"> {
  kind: Diagnostic["kind"] | "ReadError";
  /** In a notebook, the cell within which `line` counts. */
  cell?: number;
}

export function readError(message: string, help: string, line = 1): FileProblem {
  return { kind: "ReadError", line, column: 1, message, help };
}
