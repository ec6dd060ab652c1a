import { expect, it } from "vitest";
import { compare } from "./difference.ts";

it.each([
  [["a", "b"], ["a", " "], "[1]", '"b"', '"·"'],
  [["a", "b"], ["a"], "[1]", '"b"', "nothing"],
  [[1], [1, undefined], "[1]", "nothing", "undefined"],
  [[{ a: 1, b: [2] }], [{ a: 1, b: [3] }], "[0].b[0]", "2", "3"],
  [{ a: 1 }, { a: 1, extra: true }, ".extra", "nothing", "true"],
  [{ a: expect.any(Number), b: 0 }, { a: 1, b: -0 }, ".b", "0", "-0"],
  [new Map([["k", 1]]), new Map([["k", 2]]), '.get("k")', "1", "2"],
  ["unexpected indent", "unexpected indent.", "character 18", "the end", '"."'],
])("finds where %j and %j first differ", (wanted, got, at, expected, actual) => {
  expect(compare(wanted, got).difference).toEqual({ at, expected, actual });
});

it("points at nothing within values that differ as wholes", () => {
  expect(compare([1], undefined)).toEqual({ expected: "[1]", actual: "undefined" });
});

it("copes with a value that is huge or holds itself", () => {
  const loop: unknown[] = [];
  loop.push(loop);
  expect(compare([1], loop).actual).toBe("[…]");
  expect(compare([], Array(1e5).fill("x")).actual).toHaveLength(200);
});
