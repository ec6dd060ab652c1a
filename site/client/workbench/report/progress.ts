// What a report shows of the tests that passed.

import { logLines } from "../../../../tools/grader/explain/explain.ts";
import type { TestResult, TestVerdict } from "../../../../tools/grader/run/verdict.ts";
import { h } from "../dom.ts";
import { evidence } from "./failure.ts";

/** A print in a busy function can run to thousands of lines over a whole lesson. */
const MOST_PRINTED = 40;

/** One mark for each test, in a group for each step. */
export function pips(tests: TestResult[]): HTMLElement {
  const marks = tests.map(({ name, outcome, step }, index) => {
    const opens = index > 0 && step !== tests[index - 1].step;
    return h("i", { class: `wb-${outcome} ${opens ? "wb-new-step" : ""}`, title: name });
  });
  return h("span", { class: "wb-pips", "aria-hidden": "true" }, ...marks);
}

export function printed({ logs, tests }: TestVerdict): HTMLElement | false {
  const lines = logLines([...logs, ...tests.flatMap((test) => test.logs)]).slice(0, MOST_PRINTED);
  return lines.length > 0 && evidence([{ kind: "logs", label: "Printed", lines }]);
}

export function anotherWay(): HTMLElement {
  const link = h("a", { href: "#another-way" }, "another way to solve it");
  return h("p", {}, "Before you go, compare yours with ", link, ".");
}
