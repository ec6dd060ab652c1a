import { expect, it } from "vitest";
import { findLessons } from "./catalogue.ts";
import { readText } from "./files.ts";
import { estimateOf, numbersOf, routesOf } from "./routes.ts";

const lessons = findLessons().filter(({ number }) => number <= 19);
const taking = (...times: (number | undefined)[]) =>
  times.map((minutes) => ({ ...lessons[0], minutes }));

it("the front matter gives the book's routes", () => {
  expect(routesOf(lessons).map((route) => [route.name, numbersOf(route.lessons)])).toEqual([
    ["The main route", "1-12, 16, 17, 19"],
    ["The short route", "7-10, 12, 16, 17, 19"],
    ["The side track", "13-15"],
    ["The encore", "18"],
  ]);
});

it("the README gives each route's lessons and time", () => {
  for (const route of routesOf(lessons)) {
    const row = `| ${numbersOf(route.lessons)} | ${estimateOf(route.lessons)} |`;
    expect(readText("README.md")).toContain(row);
  }
});

it("an estimate is in minutes, then in hours, and is never made from a part", () => {
  expect(estimateOf(taking(40, 50))).toBe("about 90 minutes");
  expect(estimateOf(taking(90, 80))).toBe("about 3 hours");
  expect(estimateOf(taking(40, undefined))).toBeUndefined();
});
