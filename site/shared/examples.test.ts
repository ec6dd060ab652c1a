import { expect, it } from "vitest";
import { check } from "../../library/check.ts";
import { fix } from "../../library/mending/index.ts";
import { EXAMPLES } from "./examples.ts";

it("shows in each example what its name says, under Python's rule and the article's", () => {
  const findings = EXAMPLES.map(({ name, source }) => [
    name,
    check(source).map(({ kind, line }) => `${kind} ${line}`),
    check(source, { rule: "article" }).map(({ line }) => line),
  ]);
  expect(findings).toEqual([
    ["A dedent to nowhere", ["IndentationError 5"], []],
    ["Valid, but not to the article", [], [4]],
    ["A tab that looks like spaces", ["TabError 4"], [4]],
    ["A block with only a comment", ["IndentationError 4"], []],
    ["No-break spaces from a web page", ["SyntaxError 3"], []],
    ["Three slips in one file", [3, 8, 11].map((line) => `IndentationError ${line}`), [8]],
  ]);
});

it("opens with an example that has one suggested repair", () => {
  const { suggestions } = fix(EXAMPLES[0].source);
  expect(suggestions).toMatchObject([{ changes: [{ line: 4 }] }]);
});
