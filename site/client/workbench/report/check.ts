// Runs a lesson's tests, and notes which steps pass.

import type { Lesson } from "../../../../tools/book/catalogue.ts";
import type { RunEvent, TestProblem } from "../../../../tools/grader/run/events.ts";
import {
  type Failure,
  stepPasses,
  type TestVerdict,
  verdictOf,
} from "../../../../tools/grader/run/verdict.ts";
import { Endless, type Sandbox } from "../engine/sandbox.ts";
import { pageWork } from "../work/page-work.ts";
import { markOf } from "../work/progress.ts";

function whyStopped(error: unknown, path: string): TestProblem {
  if (!(error instanceof Endless)) return { kind: "thrown", message: (error as Error).message };
  const { line } = error;
  return { kind: "stopped", reason: "time", place: line ? { path, line } : undefined };
}

export async function check(
  sandbox: Sandbox,
  { paths }: Lesson,
  source: string,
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

/** Code that does not load says nothing about any one step, so the learner keeps their place. */
export function record(lesson: Lesson, source: string, verdict: TestVerdict): void {
  const work = pageWork();
  const passed = passedSteps(lesson, verdict);
  const required = lesson.steps.filter(({ optional }) => !optional);
  const next = required.find(({ number }) => !passed.includes(number))?.number ?? 0;
  work.progress(lesson.folder).write({
    ...(verdict.total > 0 && { passed, next, required: required.length }),
    done: verdict.status === "done",
    needsVitest: unsupportedIn(verdict) !== undefined,
    checked: markOf(source),
    trying: "",
  });
  work.store.refresh();
}
