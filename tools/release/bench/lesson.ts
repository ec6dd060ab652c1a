// The lesson that stands for all in the timings of the learner's loop.
import { findLessons, type Lesson } from "../../book/catalogue.ts";
import { readText } from "../../book/files.ts";
import { timeNpm } from "./processes.ts";

export const lesson: Lesson = findLessons()[2];
export const solution: string = readText(lesson.paths.solution);

/** Times `npm test` up to its verdict, which is the line with the lesson's title. */
export function timeVerdict(cwd: string, codes: number[]): Promise<number> {
  return timeNpm(["test", "--", lesson.id], { cwd, codes, until: lesson.title });
}
