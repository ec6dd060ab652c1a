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
