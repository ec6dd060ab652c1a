// What is added to a failure once the verdict is in. Neither of these can change the verdict.

import type { LessonResult } from "./check.ts";
import { isChallenge } from "./check.ts";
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
  verdict.failures[0].advice = await sandbox.advise({ paths: lesson.paths, tests: verdict.tests });
}

export async function lookCloser(
  sandbox: Sandbox,
  result: LessonResult,
  signal?: AbortSignal,
): Promise<void> {
  await Promise.all([addTypeErrors(result, signal), addAdvice(sandbox, result)]);
}
