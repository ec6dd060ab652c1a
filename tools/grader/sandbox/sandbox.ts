import { ROOT } from "../../book/files.ts";
import type { Advice } from "../explain/failure.ts";
import type { Reply } from "../run/events.ts";
import { type Failure, type TestVerdict, verdictOf } from "../run/verdict.ts";
import { Guard } from "./guard.ts";
import type { AdviceJob, CallJob, Engine, Overrides, SandboxJob, TestsJob } from "./protocol.ts";

/** For one test or call, which takes milliseconds. This leaves room for a slow and busy machine. */
export const TIME_LIMIT_MS = 4000;

/** A long input earns more time. Code that is slow, but does end, keeps up with `charactersPerMs`. */
export function limitFor(input: string, charactersPerMs: number = 100): number {
  return TIME_LIMIT_MS + input.length / charactersPerMs;
}

export type Attempt<T> = { ok: true; value: T; logs: string[] } | { ok: false; failure: Failure };

/** Vite reads these as marks within an address, so it can load nothing from such a folder. */
export const VITEST_CAN_RUN: boolean = !/[#?]/.test(ROOT);

const resultOf = (replies: Reply[]): unknown => replies.find((r) => r.type === "finish")?.value;

/**
 * Runs the learner's code where an endless loop or a full memory does no harm. The child process
 * stays warm between jobs, and is replaced when one has to be stopped. Await each job before the
 * next, and call `close` at the end.
 */
export class Sandbox {
  readonly #engine: Engine;
  readonly #guards = new Map<Engine, Guard>();
  #closings = 0;

  /** `engine` is for tests. Calls, advice, and tests with `only` always go to the quick one. */
  constructor(engine: Engine = "quick") {
    this.#engine = VITEST_CAN_RUN ? engine : "quick";
  }

  /** What the quick engine cannot run is handed to Vitest, and the verdict's `notice` says so. */
  async test(
    paths: TestsJob["paths"],
    overrides: Overrides,
    limitMs: number = TIME_LIMIT_MS,
    only?: TestsJob["only"],
  ): Promise<TestVerdict> {
    const job: TestsJob = { kind: "tests", paths, overrides, only };
    const closings = this.#closings;
    const engine = only ? "quick" : this.#engine;
    const verdict = await this.#test(engine, job, limitMs);
    const problem = verdict.failures[0]?.problem;
    if (!VITEST_CAN_RUN || closings !== this.#closings) return verdict;
    if (problem?.kind === "syntax" && engine === "vitest") {
      // Vitest does not always know the line. This way the loop and the site use the same words too.
      const closer = (await this.#test("quick", job, limitMs)).failures[0]?.problem;
      if (closer?.kind === "syntax") verdict.failures[0].problem = closer;
    }
    if (problem?.kind !== "unsupported") return verdict;
    const notice = `${problem.place.path} uses ${problem.feature}, which the quick runner cannot run, so Vitest checked it. That takes a little longer.`;
    return { ...(await this.#test("vitest", job, limitMs)), notice };
  }

  async #test(engine: Engine, job: TestsJob, limitMs: number): Promise<TestVerdict> {
    const replies = await this.#guardOf(engine).run(job, limitMs);
    const files = replies.flatMap((reply) => (reply.type === "read" ? [reply.path] : []));
    return { ...verdictOf(replies, job.paths.exercise), files };
  }

  /** Calls one export of a module, such as `check` of "library/check.ts". */
  async call<T>(job: Omit<CallJob, "kind">, limitMs: number = TIME_LIMIT_MS): Promise<Attempt<T>> {
    const replies = await this.#run({ kind: "call", ...job }, limitMs);
    const { failures, logs } = verdictOf(replies);
    if (failures.length > 0) return { ok: false, failure: failures[0] };
    return { ok: true, value: resultOf(replies) as T, logs };
  }

  /** A question about the first failure among these tests, if there is a sound one. */
  async advise(job: Omit<AdviceJob, "kind">): Promise<Advice | undefined> {
    const replies = await this.#run({ kind: "advice", ...job }, TIME_LIMIT_MS);
    return resultOf(replies) as Advice | undefined;
  }

  /** Starts a child if there is none, so that the next job need not wait for one. */
  warm(): void {
    this.#guardOf(this.#engine);
  }

  /** Ends the children, and with them any job that is running. */
  async close(): Promise<void> {
    this.#closings += 1;
    await Promise.all([...this.#guards.values()].map((guard) => guard.stop()));
  }

  #guardOf(engine: Engine): Guard {
    if (!this.#guards.get(engine)?.usable) this.#guards.set(engine, new Guard(engine));
    return this.#guards.get(engine) as Guard;
  }

  #run(job: SandboxJob, limitMs: number): Promise<Reply[]> {
    return this.#guardOf("quick").run(job, limitMs);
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
