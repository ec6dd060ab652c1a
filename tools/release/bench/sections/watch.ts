import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type IPty, spawn } from "@lydell/node-pty";
import { lesson, solution } from "../lesson.ts";
import { sideBySide } from "../measure.ts";
import { environment } from "../processes.ts";
import type { Ratio } from "../result.ts";
import { workbook } from "../scratch.ts";

const PATIENCE_MS = 60_000;
/** After a save the loop has Vitest confirm its verdict, which must not slow the other's turn. */
const BETWEEN_SAVES_MS = 3000;

/** A program that watches one workbook's exercise, in a real pseudo-terminal. */
class Watcher {
  private readonly terminal: IPty;
  private readonly exercise: string;
  private readonly ended: Promise<unknown>;
  private screen = "";
  private saves = 0;

  constructor(cwd: string, args: string[]) {
    this.exercise = join(cwd, lesson.paths.exercise);
    this.save();
    this.terminal = spawn(process.execPath, args, { cwd, env: environment(), cols: 120, rows: 50 });
    this.ended = new Promise((resolve) => this.terminal.onExit(resolve));
    this.terminal.onData((data) => {
      this.screen += data;
    });
  }

  /** Waits until the verdict on the latest save is on the screen. */
  async verdict(): Promise<void> {
    const deadline = performance.now() + PATIENCE_MS;
    while (!this.screen.includes(`save number ${this.saves}.`)) {
      if (performance.now() > deadline) throw new Error(`No verdict came:\n${this.screen}`);
      await sleep(1);
    }
  }

  async timeSave(): Promise<number> {
    await sleep(BETWEEN_SAVES_MS);
    const start = performance.now();
    this.save();
    await this.verdict();
    return performance.now() - start;
  }

  async stop(): Promise<void> {
    this.terminal.kill();
    await this.ended;
  }

  /** The last step throws an error that only running this very save can put into words. */
  private save(): void {
    this.saves += 1;
    this.screen = "";
    const at = solution.lastIndexOf("// #region");
    const slip = `throw new Error("save number " + ${this.saves} + ".");\n`;
    writeFileSync(this.exercise, solution.slice(0, at) + slip + solution.slice(at));
  }
}

export async function* measure(): AsyncGenerator<Ratio> {
  const learn = new Watcher(workbook("learn"), ["tools/launch.js", "learn", lesson.id]);
  const vitest = new Watcher(workbook("watch"), [
    "node_modules/vitest/vitest.mjs",
    "watch",
    lesson.paths.tests,
  ]);
  try {
    await learn.verdict();
    await vitest.verdict();
    const of = await sideBySide(
      5,
      () => learn.timeSave(),
      () => vitest.timeSave(),
    );
    yield { label: "npm run learn / Vitest's watch mode", of, target: { atMost: 0.25 } };
  } finally {
    await Promise.all([learn.stop(), vitest.stop()]);
  }
}
