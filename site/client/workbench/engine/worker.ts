// The script of a Sandbox's worker. Its first message is a Setup, and every later one a WorkerRequest.

import type { RunnableStep } from "../../../../lessons/kit.ts";
import { search } from "../../../../lessons/support/searching.ts";
import { createLoader, type Exports, type ReadModule } from "../../../../tools/book/loader.ts";
import { advise } from "../../../../tools/grader/advice/advise.ts";
import { explain } from "../../../../tools/grader/explain/explain.ts";
import { problemOf } from "../../../../tools/grader/explain/problem.ts";
import {
  type Borrowing,
  borrowedNote,
  borrowUnbegun,
} from "../../../../tools/grader/run/borrow.ts";
import { withConsole } from "../../../../tools/grader/run/console.ts";
import type { RunEvent } from "../../../../tools/grader/run/events.ts";
import { guarding, guardLoops, TICK } from "../../../../tools/grader/run/loops.ts";
import { runTests } from "../../../../tools/grader/run/run.ts";
import { requireExports } from "../../../../tools/grader/run/watch.ts";
import type { Modules } from "../assets.ts";
import { INTERPRETER_BUDGET_MS, LoopClock } from "./clock.ts";
import { evaluate } from "./evaluate.ts";
import type { Attempt, Reply, Setup, WorkerRequest } from "./protocol.ts";

let setup: Setup;
let clock: LoopClock;
let stopped = false;
let warmingUp = false;
let timedAttempt = 0;

function restartClock(): void {
  clock = new LoopClock(setup.lesson.stage === "run" ? INTERPRETER_BUDGET_MS : undefined);
}

function reply(message: Reply): void {
  if (!stopped && !warmingUp) postMessage(message);
}

function emit(event: RunEvent): void {
  if (event.type === "start") restartClock();
  reply({ type: "event", event });
}

Reflect.set(globalThis, TICK, (loop: string): void => {
  if (warmingUp) return;
  // Each input of a search has the time of a whole test.
  if (search.attempt !== timedAttempt) restartClock();
  timedAttempt = search.attempt;
  const endless = stopped ? loop : clock.tick(loop);
  if (endless === undefined) return;
  const [path, line] = endless.split(":");
  reply({ type: "endless", line: path === setup.lesson.paths.exercise ? Number(line) : undefined });
  // The page now ends this worker. Until then, no loop may take another turn.
  stopped = true;
  throw new Error("The loop was stopped.");
});

/** `own` stands over the book's modules. */
function reader(own: Modules): ReadModule {
  const read = guarding((path) => setup.modules[path]);
  return (path) => (Object.hasOwn(own, path) ? guardLoops(own[path], path) : read(path));
}

function borrowing(source: string): Borrowing {
  const { paths } = setup.lesson;
  return borrowUnbegun(paths, source, setup.modules[paths.solution]);
}

function load(path: string, source: string): Exports {
  const intercept = (exports: Exports, target: string): Exports =>
    target === setup.lesson.paths.exercise ? requireExports(exports, target) : exports;
  return intercept(
    createLoader({ read: reader(borrowing(source).modules), evaluate, intercept })(path),
    path,
  );
}

async function attempt<T>(source: string, action: () => T): Promise<Attempt<T>> {
  restartClock();
  try {
    const value = await withConsole((text) => emit({ type: "log", text }), action);
    return { ok: true, value: structuredClone(value) };
  } catch (error) {
    const exercise = { path: setup.lesson.paths.exercise, source };
    const { message, sections } = explain({ problem: problemOf(error), logs: [] }, exercise);
    const details = sections.map(({ label, lines }) => `${label}: ${lines.join(" ")}`);
    return { ok: false, problem: [message, ...details].join("\n") };
  }
}

async function perform(job: WorkerRequest): Promise<unknown> {
  const { paths } = setup.lesson;
  if (job.kind === "advice") {
    const read: ReadModule = (path) => (path === paths.exercise ? job.source : setup.modules[path]);
    return advise({ paths, read, evaluate }, job.tests);
  }
  const { source } = job;
  restartClock();
  if (job.kind === "tests") {
    const tests = (job.challenge && paths.challengeTests) || paths.tests;
    return runTests({
      paths: { ...paths, tests },
      read: reader({ [paths.exercise]: source }),
      evaluate,
      emit,
    });
  }
  if (job.kind === "borrowed") {
    const { borrowed } = borrowing(source);
    return { names: borrowed, note: borrowedNote(borrowed) };
  }
  const step = (): RunnableStep => load(paths.run, source) as unknown as RunnableStep;
  if (job.kind === "frames") return attempt(source, () => step().frames(job.text));
  if (job.kind === "rows") return attempt(source, () => step().run(job.text));
  if (job.kind === "picture") return attempt(source, () => step().picture?.(job.text));

  let exports: Exports | undefined;
  const call = (input: unknown): unknown => {
    exports ??= load(paths.exercise, source);
    return (exports[job.name] as (input: unknown) => unknown)(input);
  };
  const results: Attempt<unknown>[] = [];
  for (const input of job.inputs) results.push(await attempt(source, () => call(input)));
  return results;
}

async function prepare(given: Setup): Promise<void> {
  setup = given;
  warmingUp = true;
  await perform(setup.warmUp);
  warmingUp = false;
}

// A function that was made `async` by mistake fails its tests, and that says enough.
self.onunhandledrejection = (event): void => event.preventDefault();

self.onmessage = async ({ data }: MessageEvent<Setup | WorkerRequest>): Promise<void> => {
  reply({ type: "result", result: await ("lesson" in data ? prepare(data) : perform(data)) });
};
