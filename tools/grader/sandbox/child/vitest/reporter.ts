// Vitest's results, as the events that the quick engine gives too.
import { stripVTControlCharacters } from "node:util";
import type { Reporter, SerializedError } from "vitest/node";
import { problemOf } from "../../../explain/problem.ts";
import type { Ending, TestProblem } from "../../../run/events.ts";
import { reply } from "../reply.ts";
import { ROOT_ID } from "./sources.ts";

declare module "vitest" {
  /** What runner.js adds to a test, or to its file. */
  interface TaskMeta {
    ending?: Ending;
  }
}

/** Vite says in words which file it could not compile, and why. */
function syntaxProblem({ name, message }: SerializedError): TestProblem | undefined {
  const text = stripVTControlCharacters(message);
  if (name !== "SyntaxError" && !/^(?:Transform|Parse) fail/.test(text)) return undefined;
  const reason = /(?:^\[\w+\] |ERROR: |^Parse failure: (?:.*error:\n)?)(.*)/m.exec(text)?.[1];
  const [, path, line] = /\b(exercises\/.+?\.\w+):(\d+):/.exec(text) ?? [];
  const place = path ? { path, line: Number(line) } : undefined;
  return { kind: "syntax", message: reason ?? text, place };
}

/** The runner has explained an error, unless it came outside any test or import. */
function explained(error: SerializedError, ending?: Ending): TestProblem {
  const problem = ending?.problem ?? problemOf(error);
  if (problem.kind !== "thrown") return problem;
  return { ...problem, message: problem.message.replaceAll(`${ROOT_ID}/`, "") };
}

function whyNotLoaded(error: SerializedError, ending?: Ending): TestProblem {
  const problem = explained(error, ending);
  // A SyntaxError with a place was thrown by code that ran, as JSON.parse's is.
  const ran = error.name === "SyntaxError" && "place" in problem && problem.place;
  return (!ran && syntaxProblem(error)) || problem;
}

export const reporter: Reporter = {
  onTestCaseResult(test) {
    const { state, errors } = test.result();
    const { ending } = test.meta();
    if (state === "passed") reply({ type: "end" });
    if (state !== "failed") return;
    reply({ type: "end", ...ending, problem: explained(errors[0], ending) });
  },

  onTestRunEnd(files, unhandled) {
    const problems = [
      ...files.flatMap((file) =>
        file.errors().map((error) => whyNotLoaded(error, file.meta().ending)),
      ),
      ...unhandled.map((error) => explained(error)),
    ];
    for (const problem of problems) reply({ type: "abort", problem });
    // The parent shows these if the tests never began.
    for (const problem of problems) console.error(problem);
  },
};
