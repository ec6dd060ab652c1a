import { expect, it } from "vitest";
import { findLessons } from "./catalogue.ts";
import { lessonAfter, selectLessons } from "./select.ts";

const lessons = findLessons();
const select = (...names: string[]) => selectLessons(names, lessons).map(({ number }) => number);

it.each([
  "lesson3",
  "3",
  "03",
  "lesson03",
  "Lesson3",
  "lesson-3",
  "first-pass",
  "First Pass",
  "exercises/03-first-pass-level.ts",
])("%s names the third lesson", (name) => {
  expect(select(name)).toEqual([3]);
});

it("lesson1 is not lesson10", () => {
  expect(select("lesson1")).toEqual([1]);
});

it("takes several, each once and in order", () => {
  expect(select("10", "lesson", "2", "tabs", "lesson2")).toEqual([2, 6, 10]);
});

it.each(["lesson99", "lesson", "0", "", "-", "ass"])("lists the lessons for %j", (name) => {
  expect(() => select(name)).toThrow(/There is no lesson.*lesson3 +first-pass-level/s);
});

it("does not guess between lessons", () => {
  expect(() => select("lexer")).toThrow(/could be any of.*naive-lexer.*lexer-class/s);
});

it("the main track passes a side track by, which leads back to it", () => {
  const book = [{}, { track: "side" as const }, { track: "side" as const }, { next: 1 }].map(
    (keys, at) => ({ ...lessons[0], number: at + 1, ...keys }),
  );
  expect(book.map((lesson) => lessonAfter(lesson, book)?.number)).toEqual([4, 3, 4, 1]);
});

it("the encores follow the main route's end, and nothing follows the last", () => {
  const book = [{}, { track: "encore" as const }, { track: "encore" as const }, {}].map(
    (keys, at) => ({
      ...lessons[0],
      number: at + 1,
      ...keys,
    }),
  );
  expect(book.map((lesson) => lessonAfter(lesson, book)?.number)).toEqual([4, 3, undefined, 2]);
});

it("takes ranges, and all", () => {
  expect(select("9-10", "lesson1-lesson2", "lessons", "4-4")).toEqual([1, 2, 4, 9, 10]);
  expect(select("all")).toHaveLength(lessons.length);
  expect(() => select("6-1")).toThrow("Did you mean 1-6?");
  expect(() => select("1-99")).toThrow('There is no lesson "99"');
});
