// What a guarded child process and its parent say to each other, as JSON.
import type { RunEvent } from "../run/events.ts";
import type { Only } from "../run/load.ts";
import type { TestResult } from "../run/verdict.ts";

/** What runs a lesson's tests. "quick" is the harness that the browser uses too. */
export type Engine = "quick" | "vitest";

/** Text to use instead of what is on disk, by path within the workbook. */
export type Overrides = Record<string, string>;

export interface TestsJob {
  kind: "tests";
  paths: { tests: string; exercise: string };
  overrides: Overrides;
  /** Vitest takes no notice of this. */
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
  /** Paths of modules. Each is reported if one of its functions is called. */
  watched?: string[];
}

/** Looks for a listed mistake that fails the same tests in the same way. */
export interface AdviceJob {
  kind: "advice";
  paths: { tests: string; exercise: string; solution: string; mistakes: string };
  tests: TestResult[];
}

export type SandboxJob = TestsJob | CallJob | AdviceJob;

export type Reply =
  | RunEvent
  /** The learner's code is about to run, so the clock starts, or starts again. */
  | { type: "begin" }
  /** A file that the tests needed, whether or not it was there. */
  | { type: "read"; path: string }
  | { type: "value"; value: unknown }
  | { type: "called"; path: string }
  /** Of an error that ended a call, or of a call that has to be stopped. */
  | { type: "stack"; stack: string }
  /** The child is `spent` if the job left something running in it. */
  | { type: "finish"; spent: boolean };

/** Replies have a pipe of their own, which nothing that the learner prints can get into. */
export const REPLY_FD = 3;
