// Which code stands at each path during a run.
import type { Lesson } from "../book/catalogue.ts";
import { readExercise } from "../book/exercise.ts";
import { forwardTo } from "./run/join.ts";
import type { Overrides } from "./sandbox/protocol.ts";

/** Puts each lesson's solution in the place of its exercise. */
export function solutionsFor(lessons: Lesson[]): Overrides {
  return Object.fromEntries(
    lessons.map(({ paths }) => [paths.exercise, forwardTo(paths.solution)]),
  );
}

/** The same, with the answer to the lesson's coding challenge added. */
export function challengeSolutionFor({ paths }: Lesson): Overrides {
  const answers = [paths.solution, ...(paths.challenge ? [paths.challenge] : [])];
  return { [paths.exercise]: answers.map(forwardTo).join("\n") };
}

function sourceOf(lesson: Lesson): string {
  const file = readExercise(lesson);
  // An unreadable file matters only if something imports it.
  return "fault" in file ? `throw new Error(${JSON.stringify(file.fault)});` : file.source;
}

/** Puts the learner's file in the place of each lesson's solution, as `--mine` asks. */
export function mineFor(lessons: Lesson[]): Overrides {
  return Object.fromEntries(
    lessons.flatMap((lesson) => [
      [lesson.paths.exercise, sourceOf(lesson)],
      [lesson.paths.solution, forwardTo(lesson.paths.exercise)],
    ]),
  );
}

export const lessonsBefore = (lesson: Lesson, lessons: Lesson[]): Lesson[] =>
  lessons.filter(({ number }) => number < lesson.number);
