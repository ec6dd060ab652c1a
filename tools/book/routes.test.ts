import { expect, it } from "vitest";
import { findLessons, type Lesson } from "./catalogue.ts";
import { readText } from "./files.ts";
import { estimateOf, numbersOf, routesOf } from "./routes.ts";

const lessons = findLessons();
const taking = (...times: (number | undefined)[]) =>
  times.map((minutes) => ({ ...lessons[0], minutes }));

it("the front matter gives the routes", () => {
  const keys = [{}, {}, { short: true }, { track: "side" }, { track: "encore" }, { short: true }];
  const plain = { ...lessons[0], track: undefined, short: undefined };
  const book = keys.map((each, at) => ({ ...plain, number: at + 1, ...each }) as Lesson);
  expect(routesOf(book).map((route) => [route.name, numbersOf(route.lessons)])).toEqual([
    ["The main route", "1-3, 6"],
    ["The short route", "3, 6"],
    ["The side track", "4"],
    ["The encores", "5"],
  ]);
});

it("the README gives each route's lessons and time", () => {
  const rows = routesOf(lessons).map(
    (route) => `| ${numbersOf(route.lessons)} | ${estimateOf(route.lessons)} |`,
  );
  expect(rows.filter((row) => !readText("README.md").includes(row))).toEqual([]);
});

it("an estimate is in minutes, then in hours, and is never made from a part", () => {
  expect(estimateOf(taking(40, 50))).toBe("about 90 minutes");
  expect(estimateOf(taking(90, 80))).toBe("about 3 hours");
  expect(estimateOf(taking(40, undefined))).toBeUndefined();
});
