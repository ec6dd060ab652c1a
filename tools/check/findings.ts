// What is wrong in one file, be it a module or a notebook.
import type { Diagnostic } from "../../library/analyser/index.ts";
import { withoutOfferToFix } from "../../library/analyser/wording.ts";
import type { FileProblem } from "../terminal/read-error.ts";
import type { Source } from "./files/sources.ts";
import type { Analyse } from "./mine.ts";
import { prepareCell } from "./notebook/ipython.ts";

/** The diagnostics of one text. In a notebook, their lines count within the cell. */
export interface Findings {
  cell?: number;
  source: string;
  diagnostics: Diagnostic[];
}

export async function findingsIn(file: Source, analyse: Analyse): Promise<Findings[]> {
  const { path, source, notebook } = file;
  if (!notebook) return [{ source, diagnostics: await analyse(source, path) }];
  const findings: Findings[] = [];
  for (const cell of notebook.cells) {
    const prepared = prepareCell(cell.source);
    if (prepared === undefined) continue;
    const diagnostics = (await analyse(prepared.python, path)).map((found) => ({
      ...found,
      help: withoutOfferToFix(found.help),
      column: found.column + prepared.cut[found.line - 1],
    }));
    findings.push({ ...cell, diagnostics });
  }
  return findings;
}

export function countErrors(findings: Findings[]): number {
  return findings.reduce((count, { diagnostics }) => count + diagnostics.length, 0);
}

export function problemsOf(findings: Findings[]): FileProblem[] {
  return findings.flatMap(({ cell, diagnostics }) =>
    cell === undefined ? diagnostics : diagnostics.map((found) => ({ ...found, cell })),
  );
}
