import { check } from "../../../library/check.ts";
import { asJudge, type Judge } from "../../../tools/cpython/compare.ts";
import type { PythonError } from "../../../tools/cpython/python.ts";
import { type Attempt, currentDraft, openCaller } from "../workbench/api.ts";

/** An analyser to set against Python. */
export interface Contender {
  analyser: Judge;
  sameWords: boolean;
  /** Names the functions that come from the solution. */
  note?: string;
}

const ARTICLE: Contender = {
  analyser: asJudge((source) => check(source, { rule: "article" })[0] ?? null),
  sameWords: false,
};

function isVerdict(value: unknown): value is PythonError {
  const { kind, line, message } = Object(value);
  return typeof kind === "string" && typeof line === "number" && typeof message === "string";
}

/** A throw, or a value of the wrong shape, is a verdict too, so that it is shrunk like any other. */
function toVerdict(attempt: Attempt<unknown>): PythonError | null {
  if (!attempt.ok) return { kind: "It threw", line: 0, message: attempt.problem };
  if (attempt.value === null || isVerdict(attempt.value)) return attempt.value;
  const message = "firstError must return null, or a kind, a line and a message.";
  return { kind: "It returned something else", line: 0, message };
}

/** `choice` is "draft", "solution" or "article". Aborting `signal` ends the code's worker. */
export async function openContender(
  choice: string,
  folder: string,
  signal: AbortSignal,
): Promise<Contender> {
  if (choice === "article") return ARTICLE;
  const caller = await openCaller(folder);
  const code = choice === "solution" ? caller.solution : await currentDraft(folder);
  signal.throwIfAborted();
  signal.addEventListener("abort", caller.stop);
  const [trial] = await caller.call(code, "firstError", ["pass\n"]);
  const { names, note } = await caller.borrowed(code);
  if (!trial.ok || names.includes("firstError")) {
    const advice = "Finish it in the editor, or try the article’s rule.";
    throw new Error(
      `Your firstError does not run yet. ${advice}\n${trial.ok ? "" : trial.problem}`,
    );
  }
  return {
    analyser: async (sources) => (await caller.call(code, "firstError", sources)).map(toVerdict),
    sameWords: true,
    note,
  };
}
