// The engine that needs no Vitest: the harness that the browser uses.
import { setImmediate } from "node:timers/promises";
import { advise } from "../../advice/advise.ts";
import { runTests } from "../../run/run.ts";
import type { SandboxJob } from "../protocol.ts";
import { call } from "./call.ts";
import { modulesWith } from "./modules.ts";
import { reply } from "./reply.ts";

// A function that was made `async` by mistake fails its tests. It need not end the process too.
process.on("unhandledRejection", () => undefined);

// Enough to see which function of an overflowing stack comes round again.
Error.stackTraceLimit = 40;

export async function perform(job: SandboxJob): Promise<boolean> {
  const globals = Object.keys(globalThis).length;
  reply({ type: "begin" });
  if (job.kind === "call") await call(job);
  if (job.kind === "tests") {
    const { overrides, paths, only } = job;
    await runTests({ ...modulesWith(overrides), paths, only, emit: reply });
  }
  if (job.kind === "advice") {
    const value = await advise({ ...modulesWith({}), paths: job.paths }, job.tests);
    reply({ type: "value", value });
  }
  await setImmediate();
  const timers = process.getActiveResourcesInfo().includes("Timeout");
  return timers || Object.keys(globalThis).length !== globals;
}
