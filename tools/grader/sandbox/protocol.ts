// The jobs that a guarded child process is sent, as JSON. run/events.ts has its replies.
import type { Only } from "../run/events.ts";
import type { TestResult } from "../run/verdict.ts";

/** What runs a lesson's tests. "quick" is the harness that the browser uses too. */
export type Engine = "quick" | "vitest";

/** Text to use instead of what is on disk, by path within the workbook. */
export type Overrides = Record<string, string>;

export interface TestsJob {
  kind: "tests";
  paths: { tests: string; exercise: string };
  overrides: Overrides;
  only?: Only;
}

/** Calls one export of a module. Its arguments and its result must survive JSON. */
export interface CallJob {
  kind: "call";
  module: string;
  name: string;
  args: unknown[];
  overrides: Overrides;
  /** Keeps the modules of the last such call, loaded and optimised, if `overrides` are the same. */
  reuse?: boolean;
}

/** Looks for a listed mistake that fails the same tests in the same way. */
export interface AdviceJob {
  kind: "advice";
  paths: { tests: string; exercise: string; solution: string; mistakes: string };
  tests: TestResult[];
}

export type SandboxJob = TestsJob | CallJob | AdviceJob;

/** Replies have a pipe of their own, which nothing that the learner prints can get into. */
export const REPLY_FD = 3;
