import { createInterface } from "node:readline";
import { Worker } from "node:worker_threads";
import type { Job } from "../protocol.ts";
import { reply } from "./reply.ts";

const MEMORY_LIMIT = 1024 * 1024 * 1024;

/**
 * Ends this process if its parent has died or its memory is full. It has a thread of its own,
 * because the learner's code may never give this one back. Unlike a limit on the heap, it counts
 * buffers too, and leaves no core dump.
 */
const WATCHDOG = `
  const { parent, limit } = require("node:worker_threads").workerData;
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
  const workerData = { parent: process.ppid, limit: MEMORY_LIMIT };
  new Worker(WATCHDOG, { eval: true, workerData }).unref();
  for await (const line of createInterface({ input: process.stdin })) {
    reply({ type: "finish", spent: await perform(JSON.parse(line)) });
  }
  process.exit();
}
