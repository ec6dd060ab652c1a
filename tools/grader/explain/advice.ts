// The words around a question, which say how far it is to be trusted.

import { type Exercise, linesReached } from "./exercise.ts";
import type { FailureFacts } from "./failure.ts";

/** Whether the call that failed leads to a line with a type error. */
export function runsTypeError({ call }: FailureFacts, exercise: Exercise): boolean {
  const { source, mistyped = [] } = exercise;
  if (mistyped.length === 0) return false;
  const reached = linesReached(call?.name ?? "", source);
  return mistyped.some((line) => reached[line - 1]);
}

/** A type error can explain any result, so it outranks a question that has no line of its own. */
export function adviceText(failure: FailureFacts, exercise: Exercise): string | undefined {
  if (!failure.advice) return undefined;
  const { question, line } = failure.advice;
  if (line) return `Look at line ${line}. ${question}`;
  if (!runsTypeError(failure, exercise)) return question;
  return `If the type error does not explain it: ${question}`;
}
