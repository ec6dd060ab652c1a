// Every query that is put to the analyser. This loads as a lesson's code does, with no Node API,
// so that the learner's files can stand in for the solutions.
import { findDefinitions } from "#earlier/11-function-boundaries";
import { firstError } from "#earlier/12-check-real-code";
import { tokenize } from "#earlier/16-indent-and-dedent";
import { reindent } from "#earlier/17-a-tree-of-blocks";
import { check, fix } from "../../../library/index.ts";
import { STAGES } from "./stages.ts";

/** The first diagnostic, less its advice. */
function firstOf(
  error: { kind: string; line: number; message: string } | null | undefined,
): unknown {
  return error ? { kind: error.kind, line: error.line, message: error.message } : null;
}

const QUERIES = {
  stages: (source) => STAGES.map(({ faultyLine }) => faultyLine(source) ?? null),
  verdicts: (source) => [firstError(source), check(source).at(0)].map(firstOf),
  outline: (source) =>
    findDefinitions(source).map(({ kind, name, startLine, endLine, depth }) => {
      return { kind, name, startLine, endLine, depth };
    }),
  layout: (source) =>
    Array.from(tokenize(source))
      .filter(({ type }) => type !== "CODE")
      .map(({ type, line }) => `${type} ${line}`),
  printed: (source) => ["  ", "    ", "\t"].map((unit) => reindent(source, unit)),
  mended: (source) => fix(source).source,
  guessed: (source) => fix(source, { guess: true }).source,
  cause: (source) => check(source).map(({ line, causeLine }) => causeLine ?? line)[0] ?? null,
} satisfies Record<string, (source: string) => unknown>;

export type Query = keyof typeof QUERIES;

/** An error is an answer too, so that its input can be shrunk like any other. */
export type Answer = { value: unknown; thrown?: undefined } | { value?: undefined; thrown: string };

export function answer(query: Query, sources: string[]): Answer[] {
  return sources.map((source) => {
    try {
      return { value: QUERIES[query](source) };
    } catch (error) {
      return { thrown: String(error) };
    }
  });
}
