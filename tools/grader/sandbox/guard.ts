import { type ChildProcess, fork } from "node:child_process";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import type { Reply, TestProblem } from "../run/events.ts";
import { type Engine, REPLY_FD, type SandboxJob } from "./protocol.ts";

const ENTRY = fileURLToPath(new URL("child/start.js", import.meta.url));
const OUT_OF_MEMORY = /out of memory|invalid (?:array|table) (?:size|length)|invalid size/i;
const STDERR_ROOM = 8000;

/** One child process for the learner's code, watched and stopped from outside. */
export class Guard {
  readonly #child: ChildProcess;
  readonly #closed: Promise<void>;
  #onReply: (reply: Reply) => void = () => undefined;
  #onClose: () => void = () => undefined;
  #stderr = "";
  /** False once the process has ended, or been told to. */
  usable = true;

  constructor(engine: Engine) {
    const child = fork(ENTRY, [engine], {
      stdio: ["pipe", "ignore", "pipe", "pipe", "ipc"],
      execArgv: [],
    });
    const note = (text: unknown): void => {
      this.#stderr = (this.#stderr + text).slice(-STDERR_ROOM);
    };
    child.on("error", note);
    child.stdin?.on("error", note);
    child.stderr?.on("data", note);
    createInterface({ input: child.stdio[REPLY_FD] as Readable }).on("line", (line) => {
      const reply = parse(line);
      if (reply) this.#onReply(reply);
    });
    this.#closed = new Promise((resolve) => {
      child.on("close", () => {
        this.usable = false;
        this.#onClose();
        resolve();
      });
    });
    this.#child = child;
  }

  /** Gives all that the child said. If the job had to be stopped, an "abort" event ends the list. */
  run(job: SandboxJob, limitMs: number): Promise<Reply[]> {
    const replies: Reply[] = [];
    let clock: NodeJS.Timeout | undefined;
    let late = false;
    const timeUp = (): void => {
      late = true;
      this.stop();
    };
    return new Promise<Reply[]>((resolve, reject) => {
      this.#onReply = (reply): void => {
        replies.push(reply);
        // A slow start is no fault of the learner's code, so the clock waits for it.
        if (reply.type === "begin") clock ??= setTimeout(timeUp, limitMs);
        // Each test has the whole limit, so a long lesson is not cut short on a busy machine.
        if (["begin", "start"].includes(reply.type) && !late) clock?.refresh();
        if (reply.type !== "finish" || late) return;
        if (reply.spent || !clock) this.stop();
        if (clock) resolve(replies);
      };
      this.#onClose = (): void => {
        if (clock) resolve([...replies, { type: "abort", problem: this.#cause(late) }]);
        else
          reject(new Error(`The test runner could not start. Try: npm install\n${this.#stderr}`));
      };
      this.#child.send(job);
    }).finally(() => clearTimeout(clock));
  }

  /** Resolves when the process is gone. */
  stop(): Promise<void> {
    this.usable = false;
    this.#child.kill("SIGKILL");
    return this.#closed;
  }

  #cause(late: boolean): TestProblem {
    if (late) return { kind: "stopped", reason: "time" };
    return { kind: "stopped", reason: OUT_OF_MEMORY.test(this.#stderr) ? "memory" : "exit" };
  }
}

/** The last line is cut short if the child was killed while it wrote. */
function parse(line: string): Reply | undefined {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}
