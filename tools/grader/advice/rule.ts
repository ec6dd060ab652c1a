// A test's own question is about its rule, and a test can fail for a slip that lies beside that.
// So it is asked only if the learner's results, and the code that gave them, point to the rule.

import type { Advice } from "../explain/failure.ts";
import type { TestResult } from "../run/verdict.ts";
import type { Statement } from "./coverage.ts";
import { failsFirstTest, firstFault, type OwnResults } from "./results.ts";

/** A step's tests may check one rule from two sides. A long step may have more. */
const MOST_FAILED = 2;
const MOST_FAILED_SHARE = 1 / 4;

/** Whether so much of the step is right that the fault lies in what sets the failing tests apart. */
function isConfined({ failed, passedInStep }: OwnResults): boolean {
  // A generated test fails on any broken rule.
  const wrong = failed.filter((test) => !firstFault(test)?.isGenerated).length;
  const right = passedInStep.length;
  return wrong < right && wrong <= Math.max(MOST_FAILED, (wrong + right) * MOST_FAILED_SHARE);
}

/**
 * `untried` is the learner's own code that the failing test runs, and no passing one. If there is
 * any, they have seen the case and written for it, so to recall the rule would tell them nothing.
 */
export function byRule(
  { name, problem }: TestResult,
  results: OwnResults,
  untried: Statement[],
  questions: Record<string, string> = {},
): Advice | undefined {
  if (problem?.kind === "thrown" || !isConfined(results) || untried.length > 0) return undefined;
  // A step's first test asks for the whole of a result, and so for no one rule.
  if (failsFirstTest(results)) return undefined;
  return Object.hasOwn(questions, name) ? { question: questions[name], isOfRule: true } : undefined;
}
