// What the rest of the site may use of the workbench.

import type { Draft } from "../../../tools/grader/run/join.ts";
import { type EngineAsset, loadAsset } from "./assets.ts";
import type { Attempt, WorkerRequests } from "./engine/protocol.ts";
import { loadLesson, openSandbox } from "./engine/sandbox.ts";
import { pageWork } from "./work/page-work.ts";

export type { Attempt } from "./engine/protocol.ts";

/** What the lesson's editor holds now: the learner's draft or file, or else the starter. */
export async function currentDraft(folder: string): Promise<string> {
  return pageWork().textOf(folder) ?? (await loadLesson(folder)).starter;
}

export async function draftOf(folder: string): Promise<Draft> {
  const { lesson, starter } = await loadLesson(folder);
  const solution = (await loadAsset<EngineAsset>("engine")).modules[lesson.paths.solution];
  return { lesson, starter, solution, source: await currentDraft(folder) };
}

export function hasBegun(folder: string): boolean {
  return pageWork().hasBegun(folder);
}

/** `listener` hears of each change to the lesson's code, from this page, another tab or the file. */
export function onCodeChange(folder: string, listener: () => void): void {
  let last = pageWork().textOf(folder);
  pageWork().store.subscribe(() => {
    const before = last;
    last = pageWork().textOf(folder);
    if (last !== before) listener();
  });
}

export interface Caller {
  /** The text of the lesson's solution, to pass as `source`. */
  solution: string;
  /**
   * Loads `source` as the lesson's exercise, and calls its export `name` on each input. A throw
   * spoils only its own input. An endless loop, or `stop`, rejects the batch.
   */
  call<Result>(source: string, name: string, inputs: unknown[]): Promise<Attempt<Result>[]>;
  /** `call` takes a function that is not begun from the solution. Whoever shows a result says so. */
  borrowed(source: string): Promise<{ names: string[]; note?: string }>;
  own(request: WorkerRequests["own"]["request"]): Promise<WorkerRequests["own"]["result"]>;
  stop(): void;
}

/** A worker of its own for one lesson. It can be used again after a stop. */
export async function openCaller(folder: string): Promise<Caller> {
  const sandbox = await openSandbox(folder);
  return {
    solution: sandbox.solution,
    call: <Result>(source: string, name: string, inputs: unknown[]) =>
      sandbox.run("call", { source, name, inputs }) as Promise<Attempt<Result>[]>,
    borrowed: (source) => sandbox.run("borrowed", { source }),
    own: (request) => sandbox.run("own", request),
    stop: () => sandbox.stop(),
  };
}
