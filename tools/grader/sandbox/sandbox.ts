import { ROOT } from "../../book/files.ts";
import type { RunEvent } from "../run/events.ts";
import { type Failure, type TestVerdict, verdictOf } from "../run/verdict.ts";
import { type Culprit, culpritOf } from "./culprit.ts";
import { Guard } from "./guard.ts";
import type {
  AdviceJob,
  CallJob,
  Engine,
  Overrides,
  Reply,
  SandboxJob,
  TestsJob,
} from "./protocol.ts";

/** For one test or call, which takes milliseconds. This leaves room for a slow and busy machine. */
export const TIME_LIMIT_MS = 4000;

/** A long input earns more time. Code that is slow, but does end, keeps up with `charactersPerMs`. */
export function limitFor(input: string, charactersPerMs: number = 100): number {
  return TIME_LIMIT_MS + input.length / charactersPerMs;
}

/** `called` lists those of the job's `watched` modules that ran. */
export type Attempt<T> =
  | { ok: true; value: T; logs: string[]; called: string[] }
  | { ok: false; failure: Failure; culprit?: Culprit };

/** Vite reads these as marks within an address, so it can load nothing from such a folder. */
export const VITEST_CAN_RUN: boolean = !/[#?]/.test(ROOT);

const OWN_REPLIES = new Set(["begin", "value", "called", "stack", "finish"]);
const isEvent = (reply: Reply): reply is RunEvent => !OWN_REPLIES.has(reply.type);
const resultOf = (replies: Reply[]): unknown => replies.find((r) => r.type === "value")?.value;

/**
 * Runs the learner's code where an endless loop or a full memory does no harm. The child process
 * stays warm between jobs, and is replaced when one has to be stopped. Await each job before the
 * next, and call `close` at the end.
 */
export class Sandbox {
  readonly #engine: Engine;
  #guard: Guard;

  constructor(engine: Engine = "quick") {
    this.#engine = VITEST_CAN_RUN ? engine : "quick";
    this.#guard = new Guard(this.#engine);
  }

  async test(
    paths: TestsJob["paths"],
    overrides: Overrides,
    limitMs: number = TIME_LIMIT_MS,
    only?: TestsJob["only"],
  ): Promise<TestVerdict> {
    const replies = await this.#run({ kind: "tests", paths, overrides, only }, limitMs);
    return verdictOf(replies.filter(isEvent), paths.exercise);
  }

  /** Calls one export of a module, such as `check` of "solutions/check.ts". */
  async call<T>(job: Omit<CallJob, "kind">, limitMs: number = TIME_LIMIT_MS): Promise<Attempt<T>> {
    const replies = await this.#run({ kind: "call", ...job }, limitMs);
    const { failures, logs } = verdictOf(replies.filter(isEvent));
    const stacks = replies.flatMap((reply) => (reply.type === "stack" ? [reply.stack] : []));
    if (failures.length > 0) return { ok: false, failure: failures[0], culprit: culpritOf(stacks) };
    const called = replies.flatMap((reply) => (reply.type === "called" ? [reply.path] : []));
    return { ok: true, value: resultOf(replies) as T, logs, called };
  }

  /** The advice of the lesson's mistake that fails as these tests did, if there is one. */
  async advise(job: Omit<AdviceJob, "kind">): Promise<string | undefined> {
    const replies = await this.#run({ kind: "advice", ...job }, TIME_LIMIT_MS);
    return resultOf(replies) as string | undefined;
  }

  /** Starts a new child if the last has ended, so that the next job need not wait for one. */
  warm(): void {
    if (!this.#guard.usable) this.#guard = new Guard(this.#engine);
  }

  /** Ends the child, and with it any job that is running. */
  close(): Promise<void> {
    return this.#guard.stop();
  }

  #run(job: SandboxJob, limitMs: number): Promise<Reply[]> {
    this.warm();
    return this.#guard.run(job, limitMs);
  }
}

export async function withSandbox<T>(
  engine: Engine,
  use: (sandbox: Sandbox) => Promise<T>,
): Promise<T> {
  const sandbox = new Sandbox(engine);
  try {
    return await use(sandbox);
  } finally {
    await sandbox.close();
  }
}
