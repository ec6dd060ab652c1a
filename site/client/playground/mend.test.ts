import { expect, it } from "vitest";
import { fix } from "../../../library/index.ts";
import { describeFix } from "./mend.ts";

it.each([
  ["a\n", "There is nothing to mend."],
  ["a\n b\n", "Mended line 2. Undo brings the old text back."],
  ["if a:\n", "Line 1 needs mending by hand."],
  [
    "if a:\n    b\n  c\n",
    "Line 3 is left alone, as its repairs mean different things: 4 spaces on line 3 or no indent on line 3.",
  ],
])("says what became of %j", (source, words) => {
  expect(describeFix(fix(source))).toBe(words);
});
