import { fstatSync, writeFileSync } from "node:fs";
import { causeOf } from "./command.ts";

/** Node's stream for a file takes a short write for a whole one, as when the disk fills up. */
function writeAll(chunk: Buffer, _encoding: string, done: (error?: Error) => void): void {
  try {
    writeFileSync(1, chunk);
  } catch (error) {
    stop(error as Error);
  }
  done();
}

function stop(error: NodeJS.ErrnoException): never {
  // `offside check . | head` closes the pipe early. That is no fault, so the verb's own
  // `process.exitCode` stands.
  if (error.code === "EPIPE") process.exit();
  console.error(`Cannot write to standard output: ${causeOf(error)}.`);
  process.exit(2);
}

/** From here on, output that does not all arrive ends the process with its cause and code 2. */
export function guardOutput(): void {
  if (fstatSync(1).isFile()) process.stdout._write = writeAll;
  process.stdout.on("error", stop);
  // Standard error holds no results, so its loss must not change the exit code.
  process.stderr.on("error", () => {});
}
