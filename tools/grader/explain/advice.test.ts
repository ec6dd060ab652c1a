import { expect, it } from "vitest";
import { adviceText } from "./advice.ts";
import type { Advice } from "./failure.ts";

const source = `export function f() {
return helper();
}
  function helper() {
    return 1;
  }
export async function other() {
  return 2;
}`;

function besideError(advice: Advice, line: number) {
  const call = { name: "f", code: "f()", texts: [] };
  const problem = { kind: "mismatch", message: "" } as const;
  return adviceText({ problem, call, logs: [], advice }, { path: "", source, mistyped: [line] });
}

it("drops a test's question beside a type error only if the call leads to that", () => {
  const advice = { question: "Why?", isOfRule: true };
  expect(besideError(advice, 5)).toBeUndefined();
  expect(besideError(advice, 8)).toMatch(/^On the rule.*Why\?$/);
});

it("puts a type error before any other question, unless that has a line", () => {
  expect(besideError({ question: "Why?" }, 2)).toMatch(/^If the type error.*Why\?$/);
  expect(besideError({ question: "Why?", line: 5 }, 2)).toBe("Look at line 5. Why?");
});
