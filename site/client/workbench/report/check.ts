// Runs a lesson's tests, and notes which steps pass.

import type { Lesson } from "../../../../tools/book/catalogue.ts";
import { conflictLine } from "../../../../tools/grader/explain/exercise.ts";
import type { RunEvent, TestProblem } from "../../../../tools/grader/run/events.ts";
import {
  nextStep,
  type Situation,
  type StepReport,
  stepToResume,
} from "../../../../tools/grader/run/next-step.ts";
import { summarise } from "../../../../tools/grader/run/summary.ts";
import {
  type Failure,
  stepPasses,
  type TestVerdict,
  verdictOf,
} from "../../../../tools/grader/run/verdict.ts";
import { Endless, type Sandbox } from "../engine/sandbox.ts";
import type { Vitest } from "../work/browser-work.ts";
import { pageWork } from "../work/page-work.ts";
import { markOf } from "../work/progress.ts";

/** One text of a lesson's exercise. */
export interface Code {
  lesson: Lesson;
  starter: string;
  source: string;
}

/** What one press of "Run tests" has found. */
export interface Findings {
  verdict: TestVerdict;
  steps: StepReport;
  /** Present if the learner is at work on the challenge. */
  challenge?: TestVerdict;
  /** The browser passed the lesson, and Vitest did not. */
  isOverruled?: boolean;
}

function whyStopped(error: unknown, path: string): TestProblem {
  if (!(error instanceof Endless)) return { kind: "thrown", message: (error as Error).message };
  const { line } = error;
  return { kind: "stopped", reason: "time", place: line ? { path, line } : undefined };
}

export async function check(
  sandbox: Sandbox,
  { lesson: { paths }, source }: Code,
  challenge = false,
): Promise<TestVerdict> {
  const events: RunEvent[] = [];
  try {
    await sandbox.run("tests", { source, challenge }, (event) => events.push(event));
  } catch (error) {
    events.push({ type: "abort", problem: whyStopped(error, paths.exercise) });
  }
  return verdictOf(events, paths.exercise);
}

/** The first use of something that only Vitest can run. */
export function unsupportedIn(verdict: TestVerdict): Failure | undefined {
  return verdict.failures.find(({ problem }) => problem.kind === "unsupported");
}

export function passedSteps({ steps }: Lesson, verdict: TestVerdict): number[] {
  return steps.map(({ number }) => number).filter((number) => stepPasses(verdict, number));
}

/** Whether Vitest is at hand, and the browser's own run has left the last word to it. */
export function awaitsVitest(verdict: TestVerdict): boolean {
  const hasNoFault = verdict.status === "done" || unsupportedIn(verdict) !== undefined;
  return hasNoFault && pageWork().vitest !== undefined;
}

function whyNoTestRan({ lesson, source }: Code, verdict: TestVerdict): string {
  const exercise = { path: lesson.paths.exercise, source };
  const hasConflict = verdict.failures.some(({ problem }) => conflictLine(problem, exercise));
  return hasConflict ? "merge conflict" : summarise(verdict);
}

/** Code that does not load says nothing about any one step, so the learner keeps their place. */
export function record(code: Code, verdict: TestVerdict, byVitest = false): void {
  const { lesson, source, starter } = code;
  const { folder, steps } = lesson;
  const work = pageWork();
  const needsVitest = !byVitest && (awaitsVitest(verdict) || unsupportedIn(verdict) !== undefined);
  const hasRun = verdict.total > 0;
  work.vitest?.asked.delete(folder);
  work.progress(folder).write({
    ...(hasRun && { next: stepToResume(nextStep(verdict, { steps, source, starter })) ?? 0 }),
    ...(hasRun && !needsVitest && { passed: passedSteps(lesson, verdict) }),
    required: steps.filter(({ optional }) => !optional).length,
    done: verdict.status === "done" && !needsVitest,
    needsVitest,
    byVitest,
    fault: hasRun || needsVitest ? "" : whyNoTestRan(code, verdict),
    checked: markOf(source),
    trying: "",
  });
  work.store.refresh();
}

/** Vitest's verdict. That on a lesson is recorded, unless other code has been run meanwhile. */
export async function confirm(
  code: Code,
  signal?: AbortSignal,
  challenge = false,
): Promise<TestVerdict> {
  const {
    lesson: { folder },
    source: text,
  } = code;
  const work = pageWork();
  const vitest = work.vitest as Vitest;
  vitest.asked.add(folder);
  const verdict = await vitest.verdictOn(folder, { text, challenge }, signal);
  if (!challenge && work.progressOf(folder).checked === markOf(text)) record(code, verdict, true);
  return verdict;
}

/** The browser's findings, as Vitest has them. */
export async function confirmFindings(
  own: Findings,
  code: Code,
  situation: Situation,
  signal: AbortSignal,
): Promise<Findings> {
  const verdict = await confirm(code, signal);
  const steps = nextStep(verdict, situation);
  if (verdict.status !== "done") {
    const isOverruled = own.verdict.status === "done";
    // What only Vitest finds may lie in a step that the learner has not gone to.
    return { verdict, steps: { ...steps, begun: steps.begun || isOverruled }, isOverruled };
  }
  const isOpen = own.challenge && awaitsVitest(own.challenge);
  return { verdict, steps, challenge: isOpen ? await confirm(code, signal, true) : own.challenge };
}
