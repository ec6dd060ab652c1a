import type { Judge } from "../../../tools/cpython/compare.ts";
import { siteUrl } from "../workbench/assets.ts";
import type { Reply } from "./worker.ts";

export type OnProgress = (loaded: number, total: number) => void;

const NEEDS_SERVER =
  "Python needs a web server: a browser will not load it into a page opened from file://. " +
  "Run npm start, and open the address that it prints.";

const watchers = new Set<OnProgress>();
let shared: RemotePython | undefined;

/** CPython in a worker. It parses each text and never runs it. */
export class RemotePython {
  readonly #worker = new Worker(siteUrl("assets/python-worker.js"), { type: "module" });
  /** The worker replies in order: first with its version, then to each question. */
  readonly #waiting: { resolve(value: never): void; reject(error: Error): void }[] = [];
  failure: Error | undefined;
  readonly version: Promise<string> = this.#nextReply();

  constructor() {
    this.#worker.onerror = (): void => this.#fail("Its script did not load");
    this.#worker.onmessage = ({ data: reply }: MessageEvent<Reply>): void => {
      if (reply.type === "failure") this.#fail(reply.cause);
      else if (reply.type === "result") this.#waiting.shift()?.resolve(reply.value as never);
      else for (const watcher of watchers) watcher(reply.loaded, reply.total);
    };
  }

  readonly verdictsOf: Judge = (sources) => {
    this.#worker.postMessage(sources);
    return this.#nextReply();
  };

  #nextReply<Value>(): Promise<Value> {
    if (this.failure) return Promise.reject(this.failure);
    return new Promise((resolve, reject) => this.#waiting.push({ resolve, reject }));
  }

  #fail(cause: string): void {
    this.#worker.terminate();
    this.failure = new Error(`Python could not answer. ${cause.replace(/\.$/, "")}. Try again.`);
    for (const { reject } of this.#waiting.splice(0)) reject(this.failure);
  }
}

/** The first call loads Python, and so does the first after a failure. A page has only one. */
export async function loadPython(onProgress: OnProgress): Promise<RemotePython> {
  if (location.protocol === "file:") throw new Error(NEEDS_SERVER);
  if (!shared || shared.failure) shared = new RemotePython();
  watchers.add(onProgress);
  await shared.version.finally(() => watchers.delete(onProgress));
  return shared;
}
