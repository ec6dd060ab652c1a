import { once } from "node:events";
import * as fs from "node:fs";
import { onExit } from "../terminal/exit.ts";
import { Replacement } from "../terminal/replace.ts";
import { fileError } from "./files.ts";

/** Somewhere to write a stream. */
export interface Sink {
  write(data: Buffer | string): Promise<void> | void;
  /** Says that the stream is whole. */
  finish(): void;
  /** Lets go, and throws away whatever was not finished. */
  close(): void;
}

const OPEN_STREAM = /^\/dev\/(stdout|stderr|fd\/\d+)$/;

const STANDARD_OUTPUT: Sink = {
  async write(data) {
    if (!process.stdout.write(data)) await once(process.stdout, "drain");
  },
  finish() {},
  close() {},
};

/**
 * Opens a file to write, or standard output for "-". A regular file is always the old or the whole
 * new, and an interruption leaves nothing beside it. A failure at any point names the file.
 */
export function openSink(path: string): Sink {
  if (path === "-") return STANDARD_OUTPUT;
  const attempt = <T>(action: () => T): T => {
    try {
      return action();
    } catch (error) {
      throw fileError("write", path, error);
    }
  };
  const existing = attempt(() => fs.statSync(path, { throwIfNoEntry: false }));
  // A device, a named pipe or an open stream must be written to, and not replaced.
  if (existing?.isFile() === false || OPEN_STREAM.test(path)) {
    const fd = attempt(() => fs.openSync(path, "a"));
    return {
      write: (data) => attempt(() => fs.writeFileSync(fd, data)),
      finish() {},
      close: () => fs.closeSync(fd),
    };
  }
  const replacement = attempt(() => new Replacement(path));
  const callOff = onExit(() => replacement.close());
  return {
    write: (data) => attempt(() => replacement.write(data)),
    finish: () => attempt(() => replacement.finish()),
    close() {
      callOff();
      replacement.close();
    },
  };
}

/** Writes to standard error, at its reader's pace. A reader that has gone does not stop the work. */
export async function writeToStderr(text: string): Promise<void> {
  if (text === "") return;
  await new Promise((resolve) => process.stderr.write(text, resolve));
}
