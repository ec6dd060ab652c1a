// Joins a learner's lessons into one program, in which what is not begun comes from the solutions.
// It is pure, so the terminal and the browser share it.
import type { Lesson } from "../../book/catalogue.ts";
import { numbersOf } from "../../book/routes.ts";
import { type Borrowing, borrowedNote, borrowUnbegun } from "./borrow.ts";

/** A lesson's exercise as the learner has it, as it was handed out, and as we answer it. */
export interface Draft {
  lesson: Lesson;
  source: string;
  starter: string;
  solution: string;
}

export interface Joined {
  /** Text to run in place of the workbook's own, by path. */
  modules: Record<string, string>;
  /** A sentence that says what is not the learner's own. */
  note?: string;
}

/** A module that stands for another, so that errors still name the file that holds the code. */
export const forwardTo = (path: string): string => `export * from ${JSON.stringify(`../${path}`)};`;

function borrowingOf({ lesson, source, solution }: Draft): Borrowing {
  return borrowUnbegun(lesson.paths, source, solution);
}

/** Whether any of the functions that the starter leaves open has been begun. */
export function isDraftBegun(draft: Draft): boolean {
  if (draft.source === draft.starter) return false;
  const { borrowed } = borrowingOf(draft);
  const open = borrowingOf({ ...draft, source: draft.starter }).borrowed;
  return open.some((name) => !borrowed.includes(name));
}

/** Each of `earlier` stands in for its solution. `last` is the lesson whose run.ts will be run. */
export function joinDrafts(earlier: Draft[], last?: Draft): Joined {
  const modules: Joined["modules"] = {};
  const ours: string[] = [];
  const unbegun: Lesson[] = [];
  for (const draft of last ? [...earlier, last] : earlier) {
    const { id, paths } = draft.lesson;
    const isBegun = isDraftBegun(draft);
    if (!isBegun) unbegun.push(draft.lesson);
    if (!isBegun && draft !== last) continue;
    const borrowing = borrowingOf(draft);
    Object.assign(modules, borrowing.modules);
    if (draft !== last) modules[paths.solution] = forwardTo(paths.exercise);
    const names = borrowing.borrowed.join(", ");
    if (isBegun && names) ours.push(`${names} of ${id}`);
  }
  if (unbegun.length > 0) ours.push(`all of lesson${unbegun[1] ? "s" : ""} ${numbersOf(unbegun)}`);
  return { modules, note: ours.length > 0 ? borrowedNote([ours.join("; ")]) : undefined };
}
