// Checks the learner's lessons. Nothing is stored: each result comes from the files as they are.

import type { Lesson } from "../book/catalogue.ts";
import { readExercise } from "../book/exercise.ts";
import { readText } from "../book/files.ts";
import { starterOf } from "../book/starter.ts";
import type { Exercise } from "./explain/exercise.ts";
import { challengeSolutionFor, solutionsFor } from "./overrides.ts";
import { withRenamed } from "./renamed.ts";
import type { Only } from "./run/events.ts";
import { nextStep, type StepReport } from "./run/next-step.ts";
import { type TestVerdict, verdictOf } from "./run/verdict.ts";
import type { Overrides } from "./sandbox/protocol.ts";
import { type Sandbox, TIME_LIMIT_MS, VITEST_CAN_RUN, withSandbox } from "./sandbox/sandbox.ts";
import type { TypeFault } from "./type-errors.ts";

export interface LessonResult {
  lesson: Lesson;
  /** The text that was tested. */
  exercise: Exercise;
  verdict: TestVerdict;
  /** Only the quick engine has passed it so far, so it is not done yet. */
  awaitsVitest?: boolean;
  /** They are looked for after a failure, and never change the verdict. */
  typeErrors?: TypeFault[];
}

/** Tests the learner's file. Earlier lessons are the solutions, unless `others` replaces them. */
export async function checkExercise(
  sandbox: Sandbox,
  lesson: Lesson,
  others: Overrides = {},
  only?: Only,
): Promise<LessonResult> {
  const file = readExercise(lesson);
  const { paths } = lesson;
  const exercise = { path: paths.exercise, source: file.source ?? "", starter: starterOf(lesson) };
  if ("fault" in file) {
    const problem = { kind: "unreadable", message: withRenamed(lesson, file.fault) } as const;
    return { lesson, exercise, verdict: verdictOf([{ type: "abort", problem }]) };
  }
  const overrides = { ...others, [exercise.path]: exercise.source };
  return { lesson, exercise, verdict: await sandbox.test(paths, overrides, TIME_LIMIT_MS, only) };
}

/** As `checkExercise`, but an untouched starter, which cannot pass, need not wait for Vitest. */
export function checkIfEdited(sandbox: Sandbox, lesson: Lesson): Promise<LessonResult> {
  const isStarter = readExercise(lesson).source === starterOf(lesson);
  return checkExercise(sandbox, lesson, {}, isStarter ? "outcomes" : undefined);
}

interface Watcher {
  each?(result: LessonResult, earlier: LessonResult[]): void;
  /** No lesson is run after this one. */
  isLast?(result: LessonResult): boolean;
}

/** Vitest's results, in order. */
export function checkLessons(
  lessons: Lesson[],
  { each, isLast }: Watcher = {},
): Promise<LessonResult[]> {
  return withSandbox("vitest", async (sandbox) => {
    const results: LessonResult[] = [];
    for (const lesson of lessons) {
      const result = await checkIfEdited(sandbox, lesson);
      each?.(result, results);
      results.push(result);
      if (isLast?.(result)) break;
    }
    return results;
  });
}

/** Vitest's verdict on `source` as the lesson's exercise, or none where Vitest cannot run. */
export async function vitestVerdict(
  { paths }: Lesson,
  source: string,
): Promise<TestVerdict | undefined> {
  if (!VITEST_CAN_RUN) return undefined;
  return withSandbox("vitest", (sandbox) => sandbox.test(paths, { [paths.exercise]: source }));
}

export async function checkSolution(sandbox: Sandbox, lesson: Lesson): Promise<LessonResult> {
  const exercise = { path: lesson.paths.solution, source: readText(lesson.paths.solution) };
  const answer = isChallenge(lesson) ? challengeSolutionFor(lesson) : solutionsFor([lesson]);
  return { lesson, exercise, verdict: await sandbox.test(lesson.paths, answer) };
}

/** The lesson with the tests of its coding challenge in place of its own, if it has one. */
export function asChallenge(lesson: Lesson): Lesson | undefined {
  const tests = lesson.paths.challengeTests;
  return tests === undefined ? undefined : { ...lesson, paths: { ...lesson.paths, tests } };
}

export const isChallenge = ({ paths }: Lesson): boolean => paths.tests === paths.challengeTests;

export const isDone = ({ verdict, awaitsVitest }: LessonResult): boolean =>
  verdict.status === "done" && !awaitsVitest;

export const stepsOf = ({ lesson, exercise, verdict }: LessonResult): StepReport =>
  nextStep(verdict, { steps: lesson.steps, ...exercise });

/** The same check, with the optional steps counted. The next step's failures come first. */
export function countingOptional(result: LessonResult): LessonResult {
  const all = result.verdict.withOptional ?? result.verdict;
  const failures = [...new Set([...stepsOf(result).failures, ...all.failures])];
  return { ...result, verdict: { ...all, failures } };
}
