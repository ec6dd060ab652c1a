import type { RunnableStep } from "../../../../lessons/kit.ts";
import { createLoader, type Exports } from "../../../../tools/harness/loader.ts";
import { guardLoops, LoopClock, TICK } from "./guard.ts";
import type { Attempt, Job, Reply, Setup } from "./protocol.ts";

let setup: Setup;
let clock = new LoopClock();

function reply(message: Reply): void {
  postMessage(message);
}

Reflect.set(globalThis, TICK, (path: string, line: number): void => {
  if (!clock.tick()) return;
  reply({ type: "endless", loop: { path, line } });
  throw new Error("The loop was stopped.");
});

function load(path: string, source: string): Exports {
  const read = (file: string): string | undefined =>
    file === setup.lesson.paths.exercise ? guardLoops(source, file) : setup.modules[file];
  return createLoader({ read })(path);
}

function attempt<T>(action: () => T): Attempt<T> {
  clock = new LoopClock();
  try {
    return { ok: true, value: structuredClone(action()) };
  } catch (error) {
    return { ok: false, problem: (error as Error).message };
  }
}

function perform(job: Job): unknown {
  const { run, exercise } = setup.lesson.paths;
  const step = (): RunnableStep => load(run, job.source) as unknown as RunnableStep;
  if (job.kind === "frames") return attempt(() => step().frames(job.text));
  if (job.kind === "rows") return attempt(() => step().run(job.text));
  let exports: Exports | undefined;
  return job.inputs.map((input) =>
    attempt(() => {
      exports ??= load(exercise, job.source);
      return (exports[job.name] as (input: unknown) => unknown)(input);
    }),
  );
}

onmessage = ({ data }: MessageEvent<Setup | Job>): void => {
  if ("lesson" in data) setup = data;
  reply({ type: "result", result: "lesson" in data ? null : perform(data) });
};
