import { expect, it } from "vitest";
import type { Step } from "../../book/catalogue.ts";
import type { RunEvent } from "./events.ts";
import { nextStep, type Situation, stepToResume } from "./next-step.ts";
import { verdictOf } from "./verdict.ts";

/** Steps 5 and 6 are optional. Only steps 1, 3 and 6 have a todo() of their own. */
const steps = [1, 2, 3, 4, 5, 6].map((number) => ({ number, optional: number > 4 }) as Step);
const starter = "todo(1) todo(3) todo(6)";

/** A word for each step, and a letter for each test: it passes, fails, or meets a todo(). */
function after(outcomes: string, situation: Partial<Situation> = {}, ...more: RunEvent[]) {
  const words = outcomes.split(" ");
  const tests = steps.flatMap(({ number, optional }) =>
    [...words[number - 1]].map((name) => ({
      group: `step ${number}${optional ? " (optional)" : ""}: x`,
      name,
      number,
    })),
  );
  const events = tests.flatMap(({ name, number }, test): RunEvent[] => {
    const problem = {
      f: { kind: "mismatch", message: "" } as const,
      t: { kind: "not-written", step: number } as const,
    }[name];
    return [
      { type: "start", test },
      { type: "end", problem },
    ];
  });
  const source = words.map((word, at) => (word[0] === "t" ? `todo(${at + 1})` : "")).join();
  const verdict = verdictOf([{ type: "plan", tests }, ...events, ...more]);
  const report = nextStep(verdict, { steps, source, starter, ...situation });
  return { ...report, next: report.next?.number, resume: stepToResume(report) };
}

it("praises a step that has just passed, and offers the next as no failure", () => {
  const offered = { passed: 3, isFresh: true, next: 4, begun: false };
  expect(after("pp pp pp ff ff tt", { current: 3, passedBefore: [1, 2] })).toMatchObject(offered);
  expect(after("pp pp pp pf ff tt", { current: 3, passedBefore: [1, 2] })).toMatchObject(offered);
  expect(after("pp pp pp ff ff tt", { current: 4, passedBefore: [1, 2] })).toMatchObject(offered);
  expect(after("pp pp tt ff ff tt")).toMatchObject({ passed: 2, isFresh: false, next: 3 });
  expect(after("tt tt tt tt tt tt")).toMatchObject({ passed: undefined, next: 1, begun: false });
});

it.each([
  ["step 3 is skipped", "pp pp tt ff ff tt", [1, 2], 4],
  ["step 3 is skipped, in a fresh browser", "pp pp tt ff ff tt", [], 4],
  ["step 2 has been put right", "pp pp pp ff ff tt", [1, 3], 4],
  ["it breaks step 3", "pp pp pf ff ff tt", [], 3],
])("shows a failing attempt at step 4, with no praise, when %s", (_, tests, passedBefore, next) => {
  const report = after(tests, { current: 4, passedBefore });
  expect(report).toMatchObject({ next, begun: true, passed: undefined });
  expect(report.failures[0].test?.step).toBe(next);
});

it("leads to a todo() that the attempt needs, and praises nothing", () => {
  const report = after("pp pp tt tt ff tt", { current: 4, passedBefore: [] });
  expect(report).toMatchObject({ next: 3, begun: false, passed: undefined });
});

it("resumes at an optional step only if it is half done", () => {
  expect(after("pp pp pp pp ff tt")).toMatchObject({ next: 5, resume: undefined });
  expect(after("pp pp pp pp pf tt").resume).toBe(5);
  expect(after("pp pp pp pp ff ff").resume).toBe(6);
  expect(after("pp pp pp ff pf tt").resume).toBe(4);
  expect(after("pp pp pp pp pp pp")).toMatchObject({ next: undefined, resume: undefined });
});

it("lets optional steps be done in any order", () => {
  const passedBefore = [1, 2, 3, 4];
  expect(after("pp pp pp pp ff tt", { current: 6, passedBefore }).next).toBe(6);
  expect(after("pp pp pp pp ff pp", { current: 6, passedBefore }).passed).toBe(6);
});

it("praises nothing beside a fault outside the tests", () => {
  const problem = { kind: "thrown", message: "" } as const;
  const report = after("pp pp tt tt tt tt", { passedBefore: [] }, { type: "abort", problem });
  expect([report.passed, report.failures]).toMatchObject([undefined, [{ problem }]]);
});
