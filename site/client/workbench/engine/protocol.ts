// The jobs that the page gives its worker. The replies are those of tools/grader/run/events.ts.

import type { Part } from "../../../../lessons/figure.ts";
import type { Frame } from "../../../../lessons/kit.ts";
import type { Lesson } from "../../../../tools/book/catalogue.ts";
import type { Advice, CodePlace } from "../../../../tools/grader/explain/failure.ts";
import type { Draft } from "../../../../tools/grader/run/join.ts";
import type { TestResult } from "../../../../tools/grader/run/verdict.ts";
import type { Modules } from "../assets.ts";

/** A value, or a sentence for the learner that says why there is none. */
export type Attempt<T> =
  { ok: true; value: T } | { ok: false; problem: string; place?: CodePlace; unwritten?: boolean };

/** The first message to a worker. */
export interface Setup {
  lesson: Lesson;
  modules: Modules;
  /** What to try out on the solution first, so that no job's time goes on compiling. */
  warmUp: WorkerRequest;
}

/** In each job, `source` stands in for the lesson's exercise. */
export interface WorkerRequests {
  /** Its outcome is in its events. */
  tests: { request: { source: string; challenge?: boolean }; result: undefined };
  advice: { request: { source: string; tests: TestResult[] }; result: Advice | undefined };
  /** The functions that the jobs below take from the solution, as they are not begun. */
  borrowed: { request: { source: string }; result: { names: string[]; note?: string } };
  picture: { request: { source: string; text: string }; result: Attempt<Part[]> };
  inputs: { request: { source: string }; result: string[] };
  frames: { request: { source: string; text: string }; result: Attempt<Frame[]> };
  /**
   * Calls the export `name` of run.ts, and borrows nothing. With `drafts`, which end with this
   * lesson's, it runs those joined together instead, and `note` says what they borrow.
   */
  own: {
    request: { source: string; name: string; text: string; drafts?: Draft[] };
    result: Attempt<unknown> & { note?: string };
  };
  call: {
    request: { source: string; name: string; inputs: unknown[] };
    result: Attempt<unknown>[];
  };
}

export type WorkerRequest = {
  [Kind in keyof WorkerRequests]: { kind: Kind } & WorkerRequests[Kind]["request"];
}[keyof WorkerRequests];
