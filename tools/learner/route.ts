// Which way the learner is going through the book. Like all else, it is read off their files.
import type { Lesson } from "../book/catalogue.ts";
import { lessonAfter } from "../book/select.ts";
import { isBegun } from "../grader/runnable.ts";

/** Whoever has begun the short route, and nothing before its start, is taken to be on it. */
function isOnShortRoute(lessons: Lesson[]): boolean {
  const start = lessons.findIndex(({ short }) => short);
  if (start < 1 || lessons.slice(0, start).some(isBegun)) return false;
  return lessons.some((lesson) => lesson.short && isBegun(lesson));
}

/** The learner's route and its encore, and then the lessons that it passes by. */
export function inReadingOrder(lessons: Lesson[]): Lesson[] {
  const main = new Set(lessons.slice(0, 1));
  for (const lesson of main) main.add(lessonAfter(lesson, lessons) ?? lesson);
  const short = isOnShortRoute(lessons)
    ? [...main].filter(({ short, track }) => short || track === "encore")
    : [];
  return [...new Set([...short, ...main, ...lessons])];
}

/** A side track may be taken at any time, so at its end no one lesson is next. */
export function nextOnRoute(lesson: Lesson, lessons: Lesson[]): Lesson | undefined {
  const next = lessonAfter(lesson, lessons);
  if (lesson.track === "side" && next?.track !== "side") return undefined;
  if (!lesson.short || !next || next.short || !isOnShortRoute(lessons)) return next;
  return lessons.find(({ short, number }) => short && number > lesson.number) ?? next;
}
