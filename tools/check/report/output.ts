import { once } from "node:events";
import { printable } from "../../terminal/whitespace.ts";

/** Writing each small piece by itself would cost a system call apiece. */
const BATCH = 1 << 16;
const QUIET_MS = 500;
const REDRAW_MS = 100;
const ERASE_LINE = "\r\x1b[K";

/** In milliseconds. `performance` would do as well, but takes more than one of them to load. */
const now = (): number => process.uptime() * 1000;

async function send(chunk: string | Buffer): Promise<void> {
  if (chunk.length > 0 && !process.stdout.write(chunk)) await once(process.stdout, "drain");
}

/** Streams results to standard output, with a count on the terminal while a run is long. */
export class Output {
  private pending = "";
  private nextTick = now() + QUIET_MS;
  private countShown = false;

  async write(pieces: Iterable<string>): Promise<void> {
    for (const piece of pieces) {
      this.pending += piece;
      if (this.pending.length >= BATCH) await this.flush();
    }
  }

  /** A file's own bytes. On a terminal, they are text that must not steer it. */
  async writeBytes(bytes: Buffer): Promise<void> {
    await this.flush();
    const shown = (): string => bytes.toString().replace(/[^\t\r\n]+|\r(?!\n)/g, printable);
    await send(process.stdout.isTTY ? shown() : bytes);
  }

  /** Writes a line to standard error, after the results so far. */
  async note(line: string): Promise<void> {
    await this.flush();
    process.stderr.write(`${line}\n`);
  }

  /** Call it between files. Now and then it sends what is pending, and shows `files`. */
  async tick(files: number): Promise<void> {
    if (now() < this.nextTick) return;
    await this.flush();
    this.nextTick = now() + REDRAW_MS;
    if (!process.stderr.isTTY || process.env.TERM === "dumb") return;
    process.stderr.write(`${ERASE_LINE}Files read: ${files}`);
    this.countShown = true;
  }

  /** Waits for a slow reader, so that unread results do not pile up in memory. */
  async flush(): Promise<void> {
    if (this.countShown) process.stderr.write(ERASE_LINE);
    this.countShown = false;
    const text = this.pending;
    this.pending = "";
    await send(text);
  }
}
