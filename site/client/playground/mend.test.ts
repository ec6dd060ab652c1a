import { expect, it } from "vitest";
import { fix } from "../../../library/index.ts";
import { describeFix } from "./mend.ts";

it.each([
  ["a\n", "There is nothing to mend."],
  ["a\n b\n", "Mended line 2."],
  ["a\n    b\n", "Read the suggestion before you take it."],
  ["if a:\n", "Line 1 needs mending by hand."],
  ["if a:\n    b\n  c\n", "Line 3 could mean different things, so it is left alone."],
])("says what became of %j", (source, words) => {
  expect(describeFix(fix(source))).toBe(words);
});
