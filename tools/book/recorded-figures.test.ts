import { expect, it } from "vitest";
import agreement from "../../lessons/support/agreement.json" with { type: "json" };
import { assertFiguresRecorded } from "./recorded-figures.ts";

it.each([
  "All 9876 valid files pass.",
  "It finds 98,765 spoiled lines.",
  "`npm run agreement` reads 9876 files.",
])("refuses %j, with its line", (paragraph) => {
  const fault = { line: 3, message: expect.stringMatching(/^98.* is not in /) };
  expect(() => assertFiguresRecorded(`A\n\n${paragraph}`)).toThrow(expect.objectContaining(fault));
});

it.each([
  `Lesson 99 takes ${agreement.valid} valid files, and ${agreement.spoiled.toLocaleString("en")} spoiled.`,
  "A spoiled line such as `x = 9876`.",
  "The year 9876.",
])("takes %j", (paragraph) => {
  expect(() => assertFiguresRecorded(paragraph)).not.toThrow();
});
