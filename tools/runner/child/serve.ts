import { createInterface } from "node:readline";
import { Worker } from "node:worker_threads";
import type { Job } from "../protocol.ts";
import { reply } from "./reply.ts";

/** A lesson's tests need next to nothing, but a call may be given a large file. */
const MEMORY_LIMIT_MB: Record<Job["kind"], number> = { tests: 640, call: 2048 };

/**
 * Ends this process if its parent has died or its memory is full. It has a thread of its own,
 * because the learner's code may never give this one back. Unlike a limit on the heap, it counts
 * buffers too, and leaves no core dump.
 */
const WATCHDOG = `
  const { parentPort, workerData: parent } = require("node:worker_threads");
  let limit = Infinity;
  parentPort.on("message", (megabytes) => (limit = megabytes * 1024 * 1024));
  setInterval(() => {
    const full = process.memoryUsage.rss() > limit;
    if (!full && process.ppid === parent) return;
    try {
      if (full) require("node:fs").writeSync(2, "out of memory");
    } finally {
      process.kill(process.pid, "SIGKILL");
    }
  }, 50);
`;

/** Performs the jobs that arrive on standard input. `perform` says if the process is spent. */
export async function serve(perform: (job: Job) => Promise<boolean>): Promise<void> {
  const watchdog = new Worker(WATCHDOG, { eval: true, workerData: process.ppid });
  for await (const line of createInterface({ input: process.stdin })) {
    const job: Job = JSON.parse(line);
    watchdog.postMessage(MEMORY_LIMIT_MB[job.kind]);
    reply({ type: "finish", spent: await perform(job) });
  }
  process.exit();
}
