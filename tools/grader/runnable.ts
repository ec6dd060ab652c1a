// The learner's files, made fit to run on an input. Their tests get none of this help.
import type { Lesson } from "../book/catalogue.ts";
import { readExercise } from "../book/exercise.ts";
import { readIfPresent, readText } from "../book/files.ts";
import { resolveImport } from "../book/imports.ts";
import { starterOf } from "../book/starter.ts";
import { mineFor } from "./overrides.ts";
import { type Borrowing, borrowUnbegun } from "./run/borrow.ts";
import { type Draft, isDraftBegun, joinDrafts } from "./run/join.ts";
import type { Overrides } from "./sandbox/protocol.ts";

export function completed({ paths }: Lesson, source: string): Borrowing {
  return borrowUnbegun(paths, source, readText(paths.solution));
}

/** Gives undefined if the exercise cannot be read. */
function draftOf(lesson: Lesson): Draft | undefined {
  const { source } = readExercise(lesson);
  if (source === undefined) return undefined;
  return { lesson, source, starter: starterOf(lesson), solution: readText(lesson.paths.solution) };
}

export function isBegun(lesson: Lesson): boolean {
  const draft = draftOf(lesson);
  return draft === undefined || isDraftBegun(draft);
}

export interface Runnable {
  overrides: Overrides;
  /** Sentences that say what is not the learner's own. */
  notes: string[];
}

/** As `mineFor`, but what is not begun comes from the solutions. `last` is as in `joinDrafts`. */
export function runnable(lessons: Lesson[], last?: Lesson): Runnable {
  const drafts = lessons.map(draftOf);
  const unreadable = lessons.filter((_, at) => !drafts[at]);
  const readable = drafts.filter((draft) => draft !== undefined);
  const { modules, note } = joinDrafts(readable, last && draftOf(last));
  return { overrides: { ...mineFor(unreadable), ...modules }, notes: note ? [note] : [] };
}

/** Those of `others` that the lesson's run.ts imports, through our files or the learner's. */
export function lessonsUsedBy(lesson: Lesson, others: Lesson[]): Lesson[] {
  const reached = new Set([lesson.paths.run]);
  for (const path of reached) {
    const owner = [lesson, ...others].find(({ paths }) => paths.exercise === path);
    const text = owner ? readExercise(owner).source : readIfPresent(path);
    for (const [, specifier] of text?.matchAll(/\bfrom\s*["']([.#][^"']+\w)["']/g) ?? []) {
      reached.add(resolveImport(specifier, path));
    }
    if (owner) reached.add(owner.paths.solution);
    const solved = others.find(({ paths }) => paths.solution === path);
    if (solved) reached.add(solved.paths.exercise);
  }
  return others.filter(({ paths }) => reached.has(paths.solution));
}
