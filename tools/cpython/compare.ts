import { generateProgram } from "./programs/programs.ts";
import type { Python, PythonError } from "./python.ts";
import { shrinkDisagreement } from "./shrink.ts";

/** Gives the first error in a source, as lesson 12's `firstError` does. */
export type Analyser = (source: string) => PythonError | null;

export type Comparison = "agree" | "disagree" | "not judged";

export interface Disagreement {
  source: string;
  python: PythonError | null;
  analyser: PythonError | null;
}

/** A source that fails with any other SyntaxError says nothing about its indentation. */
export function isJudged(python: PythonError | null): boolean {
  return python === null || python.kind === "IndentationError" || python.kind === "TabError";
}

/** To agree is to find no error where Python finds none, or else its kind, line and message. */
export function compareVerdicts(
  python: PythonError | null,
  analyser: PythonError | null,
): Comparison {
  if (!isJudged(python)) return "not judged";
  const keys = ["kind", "line", "message"] as const;
  return keys.every((key) => python?.[key] === analyser?.[key]) ? "agree" : "disagree";
}

/** What each side says, which shrinking must keep. */
export function messagesOf({ python, analyser }: Disagreement): string {
  return `${python?.message}\n${analyser?.message}`;
}

/** An analyser that throws has the error as its verdict, so that a crash is shrunk too. */
function verdictFrom(analyser: Analyser, source: string): PythonError | null {
  try {
    return analyser(source);
  } catch (error) {
    return { kind: "thrown", line: 0, message: String(error) };
  }
}

function disagreementOn(source: string, cpython: Python, analyse: Analyser): Disagreement | null {
  const python = cpython.verdictOf(source);
  if (!isJudged(python)) return null;
  const analyser = verdictFrom(analyse, source);
  return compareVerdicts(python, analyser) === "agree" ? null : { source, python, analyser };
}

/** Tries the program of one seed. If the two differ on it, it is shrunk to a few lines. */
export async function findDisagreement(
  seed: number,
  python: Python,
  analyser: Analyser,
): Promise<Disagreement | null> {
  const differ = async (source: string): Promise<Disagreement | null> =>
    disagreementOn(source, python, analyser);
  const found = await differ(generateProgram(seed));
  return found && shrinkDisagreement(found, differ, messagesOf);
}
