// What a run of a lesson's tests reports as it goes. It is all plain data, sent as it happens, so
// that a run which has to be stopped from outside has already said what it was doing.

import type { Call, Clue, CodePlace, TestProblem } from "../explain/failure.ts";

export type { Call, CodePlace, TestProblem };

/** What is known about a test once it has ended. All is absent if it passed. */
export interface Ending {
  problem?: TestProblem;
  clue?: Clue;
}

export interface PlannedTest {
  /** The title of its `describe`, such as "step 2: cut the source". */
  group: string;
  name: string;
}

export type RunEvent =
  | { type: "plan"; tests: PlannedTest[] }
  /** A test that never starts was skipped. */
  | { type: "start"; test: number }
  | { type: "call"; call: Call }
  | { type: "log"; text: string }
  | ({ type: "end" } & Ending)
  /** The run cannot go on. Whoever stops a run from outside adds this event. */
  | { type: "abort"; problem: TestProblem };

export type Emit = (event: RunEvent) => void;

/** For a caller that shows no failure to anyone: no call is reported, and no input is shrunk. */
export type Only = "outcomes" | "first failure";

/** All that a sandbox says as it works, be it a child process or a browser's worker. */
export type Reply =
  | RunEvent
  /** The learner's code is about to run, so the clock starts, or starts again. */
  | { type: "begin" }
  /** A file that the tests needed, whether or not it was there. */
  | { type: "read"; path: string }
  /** The job is over. The sandbox is `spent` if the job left something running in it. */
  | { type: "finish"; value?: unknown; spent?: boolean };
