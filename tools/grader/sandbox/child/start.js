// A guarded child process, `node start.js ENGINE`, which performs the jobs that it is sent.
import { Worker } from "node:worker_threads";
import { register } from "tsx/esm/api";
import { keepWatch } from "./watchdog.js";

/** A lesson's tests need next to nothing, but a call may be given a large file. */
const MEMORY_LIMIT_MB = { tests: 640, advice: 640, call: 2048 };

/** Shared with the watchdog's thread. */
const limitMb = new Int32Array(new SharedArrayBuffer(4));
limitMb[0] = MEMORY_LIMIT_MB.call;

// Vitest gives the tests a thread of their own.
const onVitest = process.argv[2] === "vitest";
if (onVitest) keepWatch(limitMb);
else new Worker(new URL("watchdog.js", import.meta.url), { workerData: limitMb });

// Vitest is JavaScript, and loads sooner if tsx is not asked about each of its files.
if (onVitest) await import("vitest/node");
register({ tsconfig: false });
const engine = await import(onVitest ? "./vitest/engine.ts" : "./quick.ts");

process.on("message", (job) => {
  limitMb[0] = MEMORY_LIMIT_MB[job.kind];
  engine.perform(job);
});
