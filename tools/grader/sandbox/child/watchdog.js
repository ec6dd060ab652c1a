// This must not share a thread with the learner's code. It ends the process when its standard input
// closes, as it does however the parent dies, or when memory is full.
import { writeFileSync } from "node:fs";
import { Socket } from "node:net";
import { isMainThread, workerData } from "node:worker_threads";

const MEGABYTE = 1024 * 1024;

const end = () => process.kill(process.pid, "SIGKILL");

/** @type {(limitMb: Int32Array) => void} */
export function keepWatch(limitMb) {
  // A worker has no `process.stdin` of the real kind.
  const input = isMainThread ? process.stdin : new Socket({ fd: 0, writable: false });
  input.on("error", end).on("close", end).resume();

  // Unlike a limit on the heap, this counts buffers too, and leaves no core dump.
  setInterval(() => {
    if (process.memoryUsage.rss() <= Atomics.load(limitMb, 0) * MEGABYTE) return;
    writeFileSync(2, "out of memory");
    end();
  }, 50);
}

if (!isMainThread) keepWatch(workerData);
