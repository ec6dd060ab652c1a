// What to tell the learner of a run. To have reached a step is no failure, and should not look like one.

import type { Step } from "../../../../tools/book/catalogue.ts";
import {
  type Failure,
  stepPasses,
  type TestVerdict,
} from "../../../../tools/grader/run/verdict.ts";

/** Where the learner was when they ran the tests. */
export interface Situation {
  steps: Step[];
  /** The step that they are reading. */
  current: number;
  /** The steps that they last saw pass. */
  passedBefore: number[];
  source: string;
  starter: string;
}

export interface Feedback {
  /** The step to praise: one that has just passed, or the one before `next`. */
  passed?: number;
  /** Whether it was this run that made it pass. */
  isFresh?: boolean;
  /** The step to work on. */
  next?: Step;
  /** Its failures, or that of a file which did not load. */
  failures: Failure[];
  /** Whether the learner has tried that step, so that its failure is shown unasked. */
  begun: boolean;
}

function isBegun(step: Step, justPassed: boolean, situation: Situation): boolean {
  const { current, passedBefore, source, starter } = situation;
  if (passedBefore.includes(step.number)) return true;
  const todo = `todo(${step.number})`;
  if (!step.optional && starter.includes(todo) && !source.includes(todo)) return true;
  // A step that comes back to an earlier function has no todo() to go by.
  return !justPassed && (step.optional ? current === step.number : current >= step.number);
}

export function feedbackOn(verdict: TestVerdict, situation: Situation): Feedback {
  const { steps, current, passedBefore } = situation;
  const { failures: all } = verdict.withOptional ?? verdict;
  // A fault outside any test, such as a syntax error, is no one step's.
  if (all.some(({ test }) => !test)) {
    const failures = all.filter(({ test, problem }) => !test || problem.kind !== "not-written");
    return { failures, begun: true };
  }

  const passing = steps.map(({ number }) => number).filter((one) => stepPasses(verdict, one));
  const left = steps.filter(({ number }) => !passing.includes(number));
  // Optional steps may be done in any order.
  const chosen = verdict.status === "done" && left.find(({ number }) => number === current);
  const next = chosen || left.at(0);
  const fresh = passing.findLast((one) => !passedBefore.includes(one));
  const failures = all.filter(({ test }) => test?.step === next?.number);
  if (!next) return { passed: fresh, failures, begun: false };
  const isWritten = failures[0]?.problem.kind !== "not-written";
  const begun = isWritten && isBegun(next, fresh !== undefined, situation);
  const before = begun || next.optional ? undefined : passing.findLast((one) => one < next.number);
  return { passed: fresh ?? before, isFresh: fresh !== undefined, next, failures, begun };
}
