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

it("puts a type error that the call leads to before a question, unless that has a line", () => {
  expect(besideError({ question: "Why?" }, 2)).toMatch(/^If the type error.*Why\?$/);
  expect(besideError({ question: "Why?" }, 5)).toMatch(/^If the type error/);
  expect(besideError({ question: "Why?" }, 8)).toBe("Why?");
  expect(besideError({ question: "Why?", line: 5 }, 2)).toBe("Look at line 5. Why?");
});
