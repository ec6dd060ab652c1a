// Where the learner stands. Nothing here is stored: each answer comes from the files as they are.

import type { Lesson } from "../book/catalogue.ts";
import { readExercise } from "../book/exercise.ts";
import { readText } from "../book/files.ts";
import { starterOf } from "../book/starter.ts";
import type { Exercise } from "./explain/exercise.ts";
import { challengeSolutionFor, solutionsFor } from "./overrides.ts";
import type { Only } from "./run/events.ts";
import { type TestVerdict, verdictOf } from "./run/verdict.ts";
import type { Engine, Overrides } from "./sandbox/protocol.ts";
import { type Sandbox, TIME_LIMIT_MS, withSandbox } from "./sandbox/sandbox.ts";
import type { TypeFault } from "./type-errors.ts";

export interface LessonResult {
  lesson: Lesson;
  /** The text that was tested. */
  exercise: Exercise;
  verdict: TestVerdict;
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
  const exercise = {
    path: lesson.paths.exercise,
    source: file.source ?? "",
    starter: starterOf(lesson),
  };
  const verdict =
    "fault" in file
      ? verdictOf([{ type: "abort", problem: { kind: "unreadable", message: file.fault } }])
      : await sandbox.test(
          lesson.paths,
          { ...others, [exercise.path]: exercise.source },
          TIME_LIMIT_MS,
          only,
        );
  return { lesson, exercise, verdict };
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

export const isDone = ({ verdict }: LessonResult): boolean => verdict.status === "done";

/** The same check, with the optional steps counted like any other. */
export function countingOptional(result: LessonResult): LessonResult {
  return { ...result, verdict: result.verdict.withOptional ?? result.verdict };
}

/** These are for counting: their failures have too little in them to be shown. */
export function checkLessons(lessons: Lesson[], engine: Engine = "quick"): Promise<LessonResult[]> {
  return withSandbox(engine, async (sandbox) => {
    const results: LessonResult[] = [];
    for (const lesson of lessons) {
      results.push(await checkExercise(sandbox, lesson, {}, "outcomes"));
    }
    return results;
  });
}

/** The first of `lessons` that is not done. Later ones are not run. */
export async function firstUnfinished(
  sandbox: Sandbox,
  lessons: Lesson[],
): Promise<LessonResult | undefined> {
  for (const lesson of lessons) {
    const result = await checkExercise(sandbox, lesson);
    if (!isDone(result)) return result;
  }
  return undefined;
}
