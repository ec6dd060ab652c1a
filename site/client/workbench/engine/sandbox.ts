import type { Emit, Reply, RunEvent } from "../../../../tools/grader/run/events.ts";
import { type EngineAsset, type LessonAsset, loadAsset } from "../assets.ts";
import type { Setup, WorkerRequest, WorkerRequests } from "./protocol.ts";

/** For what the loop guard cannot see, such as a regular expression that never finishes. */
const SILENCE_MS = 5000;

/** The kind of job that a sandbox will mostly be given. */
type Use = "tests" | "frames";

export class Endless extends Error {
  /** Of the loop, if it is in the exercise. */
  readonly line: number | undefined;

  constructor(line?: number) {
    const where = line ? ` It was in the loop on line ${line}.` : "";
    super(`Your code did not finish, and was stopped.${where}`);
    this.line = line;
  }
}

/** Runs one lesson's code in a worker, a job at a time. The worker stays warm between jobs. */
export class Sandbox {
  readonly #script: string;
  readonly #setup: Setup;
  #worker: Worker | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #abort: ((reason: Error) => void) | undefined;

  constructor(engine: EngineAsset, { lesson, modules, sample }: LessonAsset, use: Use) {
    this.#script = URL.createObjectURL(new Blob([engine.worker], { type: "text/javascript" }));
    const source = engine.modules[lesson.paths.solution];
    const job: WorkerRequest =
      use === "tests" ? { kind: use, source } : { kind: use, source, text: sample };
    this.#setup = { lesson, modules: { ...engine.modules, ...modules }, warmUp: job };
  }

  get solution(): string {
    return this.#setup.modules[this.#setup.lesson.paths.solution];
  }

  /** Rejects if the job never ends, or if `stop` is called while it runs. */
  run<Kind extends keyof WorkerRequests>(
    kind: Kind,
    request: WorkerRequests[Kind]["request"],
    emit?: Emit,
  ): Promise<WorkerRequests[Kind]["result"]> {
    const result = this.#queue.then(async () => {
      if (!this.#worker) await this.#start();
      return this.#send({ kind, ...request }, emit, SILENCE_MS);
    });
    this.#queue = result.catch(() => undefined);
    return result as Promise<WorkerRequests[Kind]["result"]>;
  }

  /** Starts a worker if there is none, so that the next job need not wait for one. */
  warm(): void {
    this.#queue = this.#queue.then(() => this.#worker ?? this.#start()).catch(() => undefined);
  }

  /** Ends the job that is running. The next one gets a new worker. */
  stop(reason: Error = new Error("The run was stopped.")): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#abort?.(reason);
  }

  /** A slow start, with all its compiling, is no fault of the learner's. It has no time limit. */
  #start(): Promise<unknown> {
    this.#worker = new Worker(this.#script);
    return this.#send(this.#setup);
  }

  #send(message: object, emit?: Emit, limit?: number): Promise<unknown> {
    const worker = this.#worker as Worker;
    let watchdog: ReturnType<typeof setTimeout> | undefined;
    const watch = (): void => {
      clearTimeout(watchdog);
      if (limit) watchdog = setTimeout(() => this.stop(new Endless()), limit);
    };
    return new Promise((resolve, reject) => {
      this.#abort = reject;
      worker.onmessage = ({ data: reply }: MessageEvent<Reply>): void => {
        watch();
        if (reply.type === "finish") resolve(reply.value);
        else if (reply.type === "abort" && reply.problem.kind === "stopped") {
          this.stop(new Endless(reply.problem.place?.line));
        } else emit?.(reply as RunEvent);
      };
      worker.onerror = (event): void => {
        event.preventDefault();
        this.stop(new Error(`The worker that runs the code failed. ${event.message ?? ""}`));
      };
      watch();
      worker.postMessage(message);
    }).finally(() => {
      clearTimeout(watchdog);
      worker.onmessage = null;
    });
  }
}

export function loadLesson(folder: string): Promise<LessonAsset> {
  return loadAsset<LessonAsset>(`lessons/${folder}`);
}

export async function openSandbox(folder: string, use: Use = "frames"): Promise<Sandbox> {
  const [engine, asset] = await Promise.all([loadAsset<EngineAsset>("engine"), loadLesson(folder)]);
  return new Sandbox(engine, asset, use);
}
