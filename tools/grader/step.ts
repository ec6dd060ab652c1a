// A lesson's runnable step, as `try` and the guided loop run it.
import type { Part } from "../../lessons/figure.ts";
import type { Row } from "../../lessons/kit.ts";
import type { Lesson } from "../book/catalogue.ts";
import { hasPicture } from "../book/catalogue.ts";
import { readExercise } from "../book/exercise.ts";
import { readText } from "../book/files.ts";
import type { Exercise } from "./explain/exercise.ts";
import { type Explanation, explain } from "./explain/explain.ts";
import { solutionsFor } from "./overrides.ts";
import { borrowedNote } from "./run/borrow.ts";
import { completed, lessonsUsedBy, type Runnable, runnable } from "./runnable.ts";
import type { Overrides } from "./sandbox/protocol.ts";
import { limitFor, type Sandbox } from "./sandbox/sandbox.ts";

export interface StepOutput {
  rows: Row[];
  logs: string[];
  /** Only where the lesson has one. */
  picture?: Part[];
}

/** `notes` say which functions came from a solution, and go with whatever is shown. */
export type StepResult = (StepOutput | { failure: Explanation }) & { notes: string[] };

export interface StepOptions {
  solution?: boolean;
  /** Other lessons to take from the learner's files, if the step uses them. */
  mine?: Lesson[];
  /** Leaves the picture out, for a caller that will not show it. */
  rowsOnly?: boolean;
}

function runnableAlone(lesson: Lesson, source: string): Runnable {
  const { modules, borrowed } = completed(lesson, source);
  return { overrides: modules, notes: [borrowedNote(borrowed) ?? []].flat() };
}

export async function runStep(
  sandbox: Sandbox,
  lesson: Lesson,
  text: string,
  { solution = false, mine = [], rowsOnly = false }: StepOptions = {},
): Promise<StepResult> {
  const path = lesson.paths.exercise;
  const file = solution ? { source: solutionsFor([lesson])[path] } : readExercise(lesson);
  if ("fault" in file) {
    return { failure: { message: file.fault, sections: [], place: { path } }, notes: [] };
  }
  const used = mine.length > 0 ? lessonsUsedBy(lesson, mine) : [];
  const { overrides, notes } =
    used.length > 0 ? runnable(used, lesson) : runnableAlone(lesson, file.source);
  const job = { module: lesson.paths.run, args: [text], overrides };
  return {
    ...(await outputOf(sandbox, lesson, job, { path, source: file.source }, rowsOnly)),
    notes,
  };
}

async function outputOf(
  sandbox: Sandbox,
  lesson: Lesson,
  job: { module: string; args: string[]; overrides: Overrides },
  exercise: Exercise,
  rowsOnly: boolean,
): Promise<StepOutput | { failure: Explanation }> {
  const { path } = exercise;
  const limitMs = limitFor(job.args[0]);
  const table = await sandbox.call<Row[]>({ ...job, name: "run" }, limitMs);
  if (!table.ok) return { failure: explain(table.failure, exercise) };
  if (!Array.isArray(table.value) || table.value.some((row) => Object(row) !== row)) {
    const message = `Your code gave nothing to make a table of. Check it: npm test -- ${lesson.id}`;
    return { failure: { message, sections: [], place: { path } } };
  }

  const output = { rows: table.value, logs: table.logs };
  if (rowsOnly || !hasPicture(readText(job.module))) return output;
  const picture = await sandbox.call<Part[]>({ ...job, name: "picture" }, limitMs);
  if (picture.ok) return { ...output, picture: picture.value };
  // A function that is begun and still has its todo() is not borrowed.
  if (picture.failure.problem.kind === "not-written") return output;
  return { failure: explain(picture.failure, exercise) };
}
