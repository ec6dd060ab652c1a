// What went wrong, in a sentence or two.

import { declarationOf, type Exercise, hasCodeBeside, lostImport } from "./exercise.ts";
import type { FailureFacts, TestProblem } from "./failure.ts";

const ADVICE = "Look for a loop that never moves on, or that has nothing to stop it.";
const STOPPED = {
  time: `Your code did not finish, and was stopped. ${ADVICE}`,
  memory: `Your code filled the memory, and was stopped. ${ADVICE}`,
  exit: "Your code ended the process before it had given an answer.",
};

const TOO_DEEP =
  "Your code's calls went too deep, and the stack ran out. Either nothing ever stops a " +
  "recursion, or it goes one call deeper for each piece of a long input.";

function thrown(message: string, exercise: Exercise): string {
  const lost = lostImport(message, exercise);
  if (lost) {
    return `An import is missing, perhaps removed by your editor while it was unused. Put this back at the top of the file: ${lost}`;
  }
  if (/Invalid (array|string) length|maximum size exceeded/.test(message)) return STOPPED.memory;
  return /call stack size|too much recursion/.test(message)
    ? TOO_DEEP
    : "Your code threw an error.";
}

/** Some functions have nothing to return. Without a return type, go by what the test was given. */
function owesResult({ call, problem }: FailureFacts, source: string): boolean {
  const returns = call && declarationOf(call, source)?.returns;
  if (returns !== undefined) return !/\b(?:void|undefined)\b/.test(returns);
  if (problem.kind === "thrown") return /\bundefined\b|not iterable/.test(problem.message);
  return problem.kind === "mismatch" && problem.comparison?.actual === "undefined";
}

function clueMessage(failure: FailureFacts, source: string): string | undefined {
  const { clue, call, problem } = failure;
  if (!clue || !call || (problem.kind !== "mismatch" && problem.kind !== "thrown"))
    return undefined;
  switch (clue.kind) {
    case "promise":
      return `${call.name} returned a promise, not its result. Nothing here has to wait, so it needs no "async".`;
    case "returned":
      // An error from the learner's code has a place in it.
      if (problem.kind !== "thrown" || problem.place || !/^TypeError/.test(problem.message))
        return undefined;
      return `${call.name} gave ${clue.value}, which does not have the shape that the test expects.`;
    case "nothing":
      if (!owesResult(failure, source)) return undefined;
      return `${call.name} returned nothing (undefined). Does every path through it return a value, and could that value be undefined?`;
  }
}

function mismatch(
  { label, comparison }: TestProblem & { kind: "mismatch" },
  { call, clue }: FailureFacts,
): string {
  const gist = comparison?.gist ?? "a result that breaks the rule which this test names";
  if (label) return `For ${label}, your code gave ${gist}.`;
  if (!call || call.receiver || call.code.startsWith("new ")) return `Your code gave ${gist}.`;
  const isIndirect = comparison && clue && "isIndirect" in clue && clue.isIndirect;
  return isIndirect ? `After ${call.name}, the test found ${gist}.` : `${call.name} gave ${gist}.`;
}

function notWritten(
  { step, place }: TestProblem & { kind: "not-written" },
  { test }: FailureFacts,
  file: Exercise,
): string {
  const line = place?.path === file.path ? place.line : undefined;
  if (line && hasCodeBeside(line, step, file)) {
    return `todo(${step}) is still on line ${line}, beside your code. It stops the function there, so delete it.`;
  }
  if (line && test?.step && test.step < step) {
    return `Step ${test.step}'s tests have come to a function that is not written until step ${step}. Do without it for now, or put your code in place of todo(${step}).`;
  }
  return `Step ${step} is not written yet. Put your code in place of todo(${step}).`;
}

export function messageOf(failure: FailureFacts, exercise: Exercise): string {
  const { problem } = failure;
  if (problem.kind === "mismatch" && problem.view?.message) return problem.view.message;
  const clue = clueMessage(failure, exercise.source);
  if (clue) return clue;
  switch (problem.kind) {
    case "mismatch":
      return mismatch(problem, failure);
    case "changed":
      return `${problem.message} Whoever called it may still need the old value, so make a new one.`;
    case "not-written":
      return notWritten(problem, failure, exercise);
    case "thrown":
      return thrown(problem.message, exercise);
    case "syntax":
      return "There is a syntax error, so nothing could run.";
    case "unsupported":
      return `Your code uses ${problem.feature}. That is no mistake, but the quick runner that is used here cannot run it. Write it another way, or check it in a terminal with npm test, which can.`;
    case "missing-export":
      return `Your file does not export ${problem.name}. Keep that name, with "export" before it.`;
    case "unreadable":
      return problem.message;
    case "stopped":
      return STOPPED[problem.reason];
  }
}
