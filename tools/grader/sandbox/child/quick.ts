// The engine that needs no Vitest: the harness that the browser uses.
import { setImmediate } from "node:timers/promises";

import { advise } from "../../advice/advise.ts";
import { problemOf } from "../../explain/problem.ts";
import { runTests } from "../../run/run.ts";
import type { SandboxJob } from "../protocol.ts";
import { call } from "./call.ts";
import { modulesWith } from "./modules.ts";
import { reply } from "./reply.ts";

// A function that was made `async` by mistake fails its tests. It need not end the process too.
const unhandled: unknown[] = [];
process.on("unhandledRejection", (error) => unhandled.push(error));

// Enough to see which function of an overflowing stack comes round again.
Error.stackTraceLimit = 40;

export async function perform(job: SandboxJob): Promise<void> {
  const globals = Object.keys(globalThis).length;
  reply({ type: "begin" });
  let value: unknown;
  if (job.kind === "call") value = await call(job);
  if (job.kind === "tests") {
    const { overrides, paths, only } = job;
    const modules = modulesWith(overrides, (path) => reply({ type: "read", path }));
    await runTests({ ...modules, paths, only, emit: reply });
  }
  if (job.kind === "advice") {
    // Each version has the whole time limit, so a busy machine finds the same advice.
    const onVersion = (): void => reply({ type: "begin" });
    value = await advise({ ...modulesWith({}), paths: job.paths, onVersion }, job.tests);
  }
  await setImmediate();
  for (const error of unhandled.splice(0)) {
    // Vitest too fails a run for these.
    if (job.kind === "tests") reply({ type: "abort", problem: problemOf(error) });
  }
  const timers = process.getActiveResourcesInfo().includes("Timeout");
  reply({ type: "finish", value, spent: timers || Object.keys(globalThis).length !== globals });
}
