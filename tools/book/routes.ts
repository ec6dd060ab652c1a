// The routes through the book, worked out from each lesson's front matter.
import type { Lesson } from "./catalogue.ts";

export interface Route {
  name: string;
  /** Whom it suits. */
  about: string;
  lessons: Lesson[];
}

/** The main route comes first. A route that no lesson lies on is left out. */
export function routesOf(lessons: Lesson[]): Route[] {
  const on = (track: Lesson["track"]): Lesson[] => lessons.filter((each) => each.track === track);
  return [
    { name: "The main route", about: "Start here", lessons: on(undefined) },
    {
      name: "The short route",
      about: "If you have written a lexer or a state machine",
      lessons: lessons.filter(({ short }) => short),
    },
    { name: "The side track", about: "At any time", lessons: on("side") },
    { name: "The encores", about: "After the main route", lessons: on("encore") },
  ].filter((route) => route.lessons.length > 0);
}

/** The lessons' numbers, with each run as a range: "1-12, 16, 17, 19". */
export function numbersOf(lessons: Lesson[]): string {
  const runs: number[][] = [];
  for (const { number } of lessons) {
    if (runs.at(-1)?.at(-1) === number - 1) runs[runs.length - 1].push(number);
    else runs.push([number]);
  }
  return runs
    .map((run) => (run.length > 2 ? `${run[0]}-${run.at(-1)}` : run.join(", ")))
    .join(", ");
}

/** "about 45 minutes" or "about 9 hours", or undefined if a lesson gives no estimate. */
export function estimateOf(lessons: Lesson[]): string | undefined {
  if (lessons.some(({ minutes }) => minutes === undefined)) return undefined;
  const total = lessons.reduce((sum, { minutes = 0 }) => sum + minutes, 0);
  return total <= 90 ? `about ${total} minutes` : `about ${Math.round(total / 60)} hours`;
}
