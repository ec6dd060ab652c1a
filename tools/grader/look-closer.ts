// What is added to a failure once the verdict is in. Neither of these can change the verdict.

import { isChallenge, type LessonResult } from "./check.ts";
import { mayAdvise } from "./run/verdict.ts";
import type { Sandbox } from "./sandbox/sandbox.ts";
import { typeErrorsOf } from "./type-errors.ts";

/** A starter has no type errors, and those of a file that does not parse are only noise. */
function isWorthTyping({ exercise, verdict }: LessonResult): boolean {
  const kind = verdict.failures[0]?.problem.kind;
  if (kind === undefined || kind === "syntax" || kind === "unreadable") return false;
  return exercise.source !== exercise.starter;
}

export async function addTypeErrors(result: LessonResult, signal?: AbortSignal): Promise<void> {
  if (!isWorthTyping(result)) return;
  result.typeErrors = await typeErrorsOf(result.exercise.path, signal);
}

export async function addAdvice(
  sandbox: Sandbox,
  { lesson, verdict }: LessonResult,
): Promise<void> {
  if (isChallenge(lesson) || !mayAdvise(verdict)) return;
  const [first] = verdict.failures;
  // An optional step that was passed by fails too, and earlier.
  const tests = verdict.tests.map((test) =>
    test.problem && test.step !== first.test?.step
      ? { ...test, outcome: "not-run" as const }
      : test,
  );
  first.advice = await sandbox.advise({ paths: lesson.paths, tests });
}

export async function lookCloser(sandbox: Sandbox, result: LessonResult): Promise<void> {
  await Promise.all([addTypeErrors(result), addAdvice(sandbox, result)]);
}
