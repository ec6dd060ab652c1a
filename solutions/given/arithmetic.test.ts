import { expect, it } from "vitest";
import { evaluate, parseExpression } from "./arithmetic.ts";

const value = (text: string) =>
  evaluate(parseExpression(text, 7), new Map([["n_1", 4]]));

it.each([
  [" 1 + 2 * 3 ", 7],
  ["(1 + 2) * 3", 9],
  ["10 - 3 - 2", 5],
  ["12 / 3 / 2", 2],
  ["2 * -n_1 - -.5", -7.5],
  ["1 + 1 == 2", 1],
  ["n_1 < 4", 0],
  ["n_1 <= 4", 1],
  ["n_1 > 4", 0],
  ["n_1 >= 4", 1],
])("%s is %d", (text, expected) => {
  expect(value(text)).toBe(expected);
});

it.each([
  ["", "syntax"],
  ["1 +", "syntax"],
  ["(1", "syntax"],
  ["1)", "syntax"],
  ["2n_1", "syntax"],
  ["1 = 1", "syntax"],
  ["é", "syntax"],
  ["1 # one", "syntax"],
  ["1.", "syntax"],
  ["n_1(2)", "syntax"],
  ["(".repeat(20_000), "syntax"],
  ["constructor", "name"],
  ["0 / 0", "number"],
  ["1 / (1 / 0)", "number"],
  ["100000000 * 100000000", "number"],
])("case %# is refused, with its kind and line", (text, kind) => {
  expect(() => value(text)).toThrow(expect.objectContaining({ kind, line: 7 }));
});
