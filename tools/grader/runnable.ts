// The learner's files, made fit to run on an input. Their tests get none of this help.
import type { Lesson } from "../book/catalogue.ts";
import { readExercise } from "../book/exercise.ts";
import { readText } from "../book/files.ts";
import { numbersOf } from "../book/routes.ts";
import { starterOf } from "../book/starter.ts";
import { mineFor } from "./overrides.ts";
import { type Borrowing, borrowedNote, borrowUnbegun } from "./run/borrow.ts";
import type { Overrides } from "./sandbox/protocol.ts";

export function completed({ paths }: Lesson, source: string): Borrowing {
  return borrowUnbegun(paths, source, readText(paths.solution));
}

function borrowingOf(lesson: Lesson): Borrowing {
  const { source } = readExercise(lesson);
  return source === undefined ? { modules: {}, borrowed: [] } : completed(lesson, source);
}

/** Whether any of the functions that the starter leaves open has been begun. */
export function isBegun(lesson: Lesson): boolean {
  const starter = starterOf(lesson);
  if (readExercise(lesson).source === starter) return false;
  const { borrowed } = borrowingOf(lesson);
  return completed(lesson, starter).borrowed.some((name) => !borrowed.includes(name));
}

export interface Runnable {
  overrides: Overrides;
  /** Sentences that say what is not the learner's own. */
  notes: string[];
}

/** As `mineFor`, but what is not begun comes from the solutions. */
export function runnable(lessons: Lesson[]): Runnable {
  const begun = lessons.filter(isBegun);
  const others = lessons.filter((lesson) => !begun.includes(lesson));
  const overrides = mineFor(begun);
  const names: string[] = [];
  for (const lesson of begun) {
    const { modules, borrowed } = borrowingOf(lesson);
    Object.assign(overrides, modules);
    names.push(...borrowed.map((name) => `${name} of ${lesson.id}`));
  }
  if (others.length > 0) names.push(`all of lesson${others[1] ? "s" : ""} ${numbersOf(others)}`);
  return { overrides, notes: [borrowedNote(names) ?? []].flat() };
}
