// What is added to a failure once the verdict is in. Neither of these can change the verdict.
import { mayAdvise } from "./run/verdict.ts";
import { Sandbox } from "./sandbox/sandbox.ts";
import type { Standing } from "./standing.ts";
import { isChallenge } from "./standing.ts";
import { typeErrorsOf } from "./type-errors.ts";

/** A starter has no type errors, and those of a file that does not parse are only noise. */
function isWorthTyping({ exercise, verdict }: Standing): boolean {
  const kind = verdict.failures[0]?.problem.kind;
  if (kind === undefined || kind === "syntax" || kind === "unreadable") return false;
  return exercise.source !== exercise.starter;
}

export async function addTypeErrors(standing: Standing, signal?: AbortSignal): Promise<void> {
  if (!isWorthTyping(standing)) return;
  standing.typeErrors = await typeErrorsOf(standing.exercise.path, signal);
}

export async function addAdvice(sandbox: Sandbox, { lesson, verdict }: Standing): Promise<void> {
  if (isChallenge(lesson) || !mayAdvise(verdict)) return;
  verdict.failures[0].advice = await sandbox.advise({ paths: lesson.paths, tests: verdict.tests });
}

export async function lookCloser(
  sandbox: Sandbox,
  standing: Standing,
  signal?: AbortSignal,
): Promise<void> {
  await Promise.all([addTypeErrors(standing, signal), addAdvice(sandbox, standing)]);
}

/** Two checks that agree on this have the same type errors, and the same advice. */
function gistOf({ exercise, verdict }: Standing): string {
  const outcomes = verdict.tests.map(({ outcome, problem }) => [outcome, problem?.kind]);
  return JSON.stringify([exercise.source, verdict.failures[0]?.problem.kind, outcomes]);
}

/** Makes a check on the quick engine, and looks closer at that, while Vitest is still starting. */
export class HeadStart {
  /** So short a run never repays V8's optimiser, whose threads would take Vitest's time. */
  readonly #sandbox = new Sandbox("quick", ["--no-opt"]);
  readonly #looking = new AbortController();
  readonly #checked: Promise<Standing | undefined>;
  readonly #looked: Promise<Standing | undefined>;

  constructor(check: (sandbox: Sandbox) => Promise<Standing>) {
    const { signal } = this.#looking;
    this.#checked = check(this.#sandbox).catch(() => undefined);
    this.#looked = this.#checked
      .then(async (early) => {
        if (!early || signal.aborted) return undefined;
        await lookCloser(this.#sandbox, early, signal);
        return early;
      })
      .catch(() => undefined);
  }

  /** Adds what it found to Vitest's `standing`. Gives false if that is of another failure. */
  async addTo(standing: Standing): Promise<boolean> {
    if (!isWorthTyping(standing)) return false;
    const checked = await this.#checked;
    const early = checked && gistOf(checked) === gistOf(standing) && (await this.#looked);
    if (!early) return false;
    standing.typeErrors = early.typeErrors;
    standing.verdict.failures[0].advice = early.verdict.failures[0].advice;
    return true;
  }

  close(): Promise<void> {
    this.#looking.abort();
    return this.#sandbox.close();
  }
}
