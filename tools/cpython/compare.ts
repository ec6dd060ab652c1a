import type { PythonError } from "./python.ts";

/** Gives the first error in a source, as lesson 12's `firstError` does. */
export type Analyser = (source: string) => PythonError | null;

/** Gives the first error in each source. The answers may come from a worker. */
export type Judge = (sources: string[]) => Promise<(PythonError | null)[]>;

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

/** An analyser that throws has the error as its verdict, so that a crash is shrunk too. */
export function asJudge(analyser: Analyser): Judge {
  return async (sources) =>
    sources.map((source) => {
      try {
        return analyser(source);
      } catch (error) {
        return { kind: "It threw", line: 0, message: String(error) };
      }
    });
}
