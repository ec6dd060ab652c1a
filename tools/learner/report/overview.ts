// The list of lessons, as `progress` and the guided loop show it.

import type { Lesson } from "../../book/catalogue.ts";
import { estimateOf, numbersOf, routesOf } from "../../book/routes.ts";
import { isDone, type LessonResult } from "../../grader/check.ts";
import { conflictLine } from "../../grader/explain/exercise.ts";
import { summarise } from "../../grader/run/summary.ts";
import { colour, progressBar } from "../../terminal/layout.ts";
import { optionalLeft } from "./optional.ts";

const BAR_WIDTH = 30;

function optionalCount(result: LessonResult): string {
  const offered = result.lesson.steps.filter(({ optional }) => optional).length;
  const passed = offered - optionalLeft(result).length;
  return offered > 0 ? colour.dim(`, ${passed} of ${offered} optional`) : "";
}

function inAWord(result: LessonResult | undefined): string {
  if (!result || result.awaitsVitest) return colour.dim("checking");
  const { status, passed, total, failures } = result.verdict;
  if (status === "done") return colour.green("done") + optionalCount(result);
  if (status === "not-started") return colour.dim("not started");
  if (total > 0) return colour.yellow(`${passed} of ${total} tests`);
  const problem = failures[0]?.problem;
  if (problem?.kind === "unreadable") return colour.red("file missing or unreadable");
  if (problem && conflictLine(problem, result.exercise)) return colour.red("merge conflict");
  return colour.red(summarise(result.verdict));
}

export function lessonRow(lesson: Lesson, result: LessonResult | undefined): string {
  const time = colour.dim((estimateOf([lesson]) ?? "").padEnd(17));
  return `${String(lesson.number).padStart(2)}  ${lesson.title.padEnd(30)} ${time} ${inAWord(result)}`;
}

/** A line for each route, with how much of it is done. */
export function routeLines(lessons: Lesson[], results: LessonResult[]): string[] {
  const done = new Set(results.filter(isDone).map(({ lesson }) => lesson));
  const rows = routesOf(lessons).map(({ name, lessons: own }) => {
    const count = `${own.filter((lesson) => done.has(lesson)).length} of ${own.length} done`;
    return `  ${name.padEnd(17)}${numbersOf(own).padEnd(23)}${(estimateOf(own) ?? "").padEnd(18)}${count}`;
  });
  return [colour.bold("Routes") + colour.dim(" (every time is an estimate)"), ...rows];
}

export function overallProgress(results: LessonResult[], total: number): string {
  const done = results.filter(isDone).length;
  return `${progressBar(done, total, BAR_WIDTH)}  ${done} of ${total} lessons done`;
}
