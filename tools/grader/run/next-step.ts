// Which step comes next, and which to praise. The terminal and the page both go by this.
import type { Step } from "../../book/catalogue.ts";
import { type Failure, stepPasses, type TestVerdict } from "./verdict.ts";

export interface Situation {
  steps: Step[];
  /** The code that was tested. */
  source: string;
  starter?: string;
  /** The step that the learner is reading, if that is known. */
  current?: number;
  /** The steps that they last saw pass, if that is known. */
  passedBefore?: number[];
}

export interface StepReport {
  /** The step to work on. There is none if all pass, or if no test could run. */
  next?: Step;
  /** Its failures, or the fault that came outside any test. */
  failures: Failure[];
  /** Whether the learner has tried `next`. To have only reached a step is no failure. */
  begun: boolean;
  /** The step to praise. */
  passed?: number;
  /** Whether it was this run that made that step pass. */
  isFresh: boolean;
}

export function nextStep(whole: TestVerdict, situation: Situation): StepReport {
  const verdict = whole.withOptional ?? whole;
  const { steps, source, starter = "", current = 0 } = situation;
  const passing = steps.map(({ number }) => number).filter((each) => stepPasses(verdict, each));
  const { passedBefore = passing } = situation;
  const testsOf = ({ number }: Step) => verdict.tests.filter(({ step }) => step === number);
  const left = steps.filter((step) => testsOf(step).length > 0 && !passing.includes(step.number));

  const isWritten = (step: Step): boolean => {
    const kind = testsOf(step).find(({ problem }) => problem)?.problem?.kind;
    return kind !== "not-written" && kind !== "missing-export";
  };
  const hasLostTodo = ({ number }: Step): boolean =>
    starter.includes(`todo(${number})`) && !source.includes(`todo(${number})`);
  const partlyPasses = (step: Step): boolean =>
    testsOf(step).some(({ outcome }) => outcome === "passed");
  const isHalfDone = (step: Step): boolean =>
    isWritten(step) && (hasLostTodo(step) || partlyPasses(step));

  // The learner may work on any step, unless a required one before it is written and fails.
  const isOpen = (step: Step): boolean => {
    const before = left.filter(({ number, optional }) => !optional && number < step.number);
    return before.length === 0 || (isWritten(step) && !before.some(isWritten));
  };
  const next =
    left.find((step) => step.number === current && isOpen(step)) ??
    left.find(({ optional }) => !optional) ??
    left.find(isHalfDone) ??
    left.at(0);

  const outside = verdict.failures.filter(({ test }) => !test);
  if (outside.length > 0) return { next, failures: outside, begun: true, isFresh: false };

  const fresh = passing.findLast((each) => !passedBefore.includes(each));
  if (!next) return { failures: [], begun: false, passed: fresh, isFresh: fresh !== undefined };

  // Praise for any other step would read as the verdict on what the learner has just tried.
  const before = passing.includes(next.number - 1) ? next.number - 1 : undefined;
  let praised = current > next.number ? undefined : before;
  if (next.optional && current !== next.number) praised = fresh ?? before;
  const isFresh = praised !== undefined && praised === fresh;

  // A step that comes back to an earlier function has no todo() to go by, and some of its tests
  // may pass by chance.
  const isRead = next.optional ? current === next.number : current >= next.number;
  const seemsTried = isFresh ? isRead && partlyPasses(next) : isRead || partlyPasses(next);
  const isSure = passedBefore.includes(next.number) || hasLostTodo(next);
  const begun = isWritten(next) && (isSure || seemsTried);
  const failures = verdict.failures.filter(({ test }) => test?.step === next.number);
  return { next, failures, begun, passed: begun && !isFresh ? undefined : praised, isFresh };
}

/** Where "Continue" leads. An optional step is passed by, unless it has been begun. */
export function stepToResume({ next, begun }: StepReport): number | undefined {
  return next?.optional && !begun ? undefined : next?.number;
}
