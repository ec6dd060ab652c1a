// The script of a Sandbox's worker. Its first message is a Setup, and every later one a WorkerRequest.

import type { RunnableStep } from "../../../../lessons/kit.ts";
import { UnsupportedSource } from "../../../../tools/book/imports.ts";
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
import type { Reply, RunEvent } from "../../../../tools/grader/run/events.ts";
import { requireExports } from "../../../../tools/grader/run/exports.ts";
import { joinDrafts } from "../../../../tools/grader/run/join.ts";
import { guarding, guardLoops, TICK } from "../../../../tools/grader/run/loops.ts";
import { runTests } from "../../../../tools/grader/run/run.ts";
import type { Modules } from "../assets.ts";
import { INTERPRETER_BUDGET_MS, LoopClock } from "./clock.ts";
import { evaluate } from "./evaluate.ts";
import { hideWorkerGlobals, markNodeOnly } from "./globals.ts";
import type { Attempt, Setup, WorkerRequest } from "./protocol.ts";

let setup: Setup;
let clock: LoopClock;
let stopped = false;
let warmingUp = false;

function restartClock(): void {
  clock = new LoopClock(setup.lesson.stage === "run" ? INTERPRETER_BUDGET_MS : undefined);
}

function reply(message: Reply): void {
  if (!stopped && !warmingUp) postMessage(message);
}

function emit(event: RunEvent): void {
  if (event.type === "start") restartClock();
  if ("problem" in event && event.problem)
    event.problem = markNodeOnly(event.problem, setup.lesson.paths.exercise);
  reply(event);
}

Reflect.set(globalThis, TICK, (loop: string): void => {
  if (warmingUp) return;
  const endless = stopped ? loop : clock.tick(loop);
  if (endless === undefined) return;
  const [path, line] = endless.split(":");
  const place = path === setup.lesson.paths.exercise ? { path, line: Number(line) } : undefined;
  reply({ type: "abort", problem: { kind: "stopped", reason: "time", place } });
  // The page now ends this worker. Until then, no loop may take another turn.
  stopped = true;
  throw new Error("The loop was stopped.");
});

/** `own` stands over the book's modules. */
function reader(own: Modules): ReadModule {
  const read = guarding((path) => setup.modules[path]);
  return (path) => {
    if (Object.hasOwn(own, path)) return guardLoops(own[path], path);
    if (!path.startsWith("exercises/")) return read(path);
    // The page has only the lesson's own file, so it cannot tell whether this one exists.
    throw new UnsupportedSource(`a second file, ${path}`, { path: setup.lesson.paths.exercise });
  };
}

function borrowing(source: string): Borrowing {
  const { paths } = setup.lesson;
  return borrowUnbegun(paths, source, setup.modules[paths.solution]);
}

function load(path: string, source: string, own: Modules = borrowing(source).modules): Exports {
  const intercept = (exports: Exports, target: string): Exports =>
    target === setup.lesson.paths.exercise ? requireExports(exports, target) : exports;
  return intercept(createLoader({ read: reader(own), evaluate, intercept })(path), path);
}

async function attempt<T>(source: string, action: () => T): Promise<Attempt<T>> {
  restartClock();
  try {
    const value = await withConsole((text) => emit({ type: "log", text }), action);
    return { ok: true, value: structuredClone(value) };
  } catch (error) {
    const exercise = { path: setup.lesson.paths.exercise, source };
    const problem = problemOf(error);
    const { message, sections, place } = explain({ problem, logs: [] }, exercise);
    const details = sections.map(({ label, lines }) => `${label}: ${lines.join(" ")}`);
    const unwritten = problem.kind === "not-written";
    return { ok: false, problem: [message, ...details].join("\n"), place, unwritten };
  }
}

/** Vitest fails a run in which a promise is rejected unheard, so this does too. */
async function test(source: string, challenge: boolean): Promise<void> {
  const { paths } = setup.lesson;
  const tests = (challenge && paths.challengeTests) || paths.tests;
  const rejections: unknown[] = [];
  const listen = ({ reason }: PromiseRejectionEvent): number => rejections.push(reason);
  addEventListener("unhandledrejection", listen);
  await runTests({
    paths: { ...paths, tests },
    read: reader({ [paths.exercise]: source }),
    evaluate,
    emit,
    // Each input of a search has the time of a whole test.
    onInput: restartClock,
  });
  // A browser tells of them in a task of its own, which it queues only once this one has ended.
  for (let turn = 0; turn < 2; turn++) await new Promise((resume) => setTimeout(resume));
  removeEventListener("unhandledrejection", listen);
  if (rejections.length > 0) emit({ type: "abort", problem: problemOf(rejections[0]) });
}

async function perform(job: WorkerRequest): Promise<unknown> {
  const { paths } = setup.lesson;
  if (job.kind === "advice") {
    const read: ReadModule = (path) => (path === paths.exercise ? job.source : setup.modules[path]);
    return advise({ paths, read, evaluate }, job.tests);
  }
  const { source } = job;
  restartClock();
  if (job.kind === "tests") return test(source, job.challenge ?? false);
  if (job.kind === "borrowed") {
    const { borrowed } = borrowing(source);
    return { names: borrowed, note: borrowedNote(borrowed) };
  }
  if (job.kind === "own") {
    const { name, text, drafts } = job;
    const joined = drafts && joinDrafts(drafts.slice(0, -1), drafts.at(-1));
    const run = (): Exports =>
      load(paths.run, source, joined?.modules ?? { [paths.exercise]: source });
    const result = await attempt(source, () => (run()[name] as (text: string) => unknown)(text));
    return { ...result, note: joined?.note };
  }
  const step = (): RunnableStep => load(paths.run, source) as unknown as RunnableStep;
  if (job.kind === "inputs") return load(paths.run, source).inputs ?? [];
  if (job.kind === "frames") return attempt(source, () => step().frames(job.text));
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

hideWorkerGlobals();

// A run of the tests reports it, so the console need not.
globalThis.onunhandledrejection = (event): void => event.preventDefault();

globalThis.onmessage = async ({ data }: MessageEvent<Setup | WorkerRequest>): Promise<void> => {
  reply({ type: "finish", value: await ("lesson" in data ? prepare(data) : perform(data)) });
};
