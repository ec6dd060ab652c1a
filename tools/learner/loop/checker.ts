import type { Lesson } from "../../book/catalogue.ts";
import { readExercise } from "../../book/exercise.ts";
import { checkExercise, countingOptional, type LessonResult } from "../../grader/check.ts";
import { addAdvice, addTypeErrors } from "../../grader/look-closer.ts";
import { Sandbox } from "../../grader/sandbox/sandbox.ts";

/** Work that is out of date gets this long to end by itself, which keeps its process warm. */
const GRACE_MS = 250;

/** Vitest is asked once the saves have paused for this long. */
const PAUSE_MS = 1000;

const OVERRULED =
  "The quick runner and Vitest do not agree on this code. This is Vitest's result, which is the one that counts.";

function outcomesOf({ verdict }: LessonResult): string {
  return [verdict.status, ...verdict.tests.map(({ outcome }) => outcome)].join();
}

/** Runs the loop's checks: the open lesson at once, and the others without holding it up. */
export class Checker {
  readonly #front = new Sandbox();
  #back: Sandbox | undefined;
  #vitest: Sandbox | undefined;
  #pause: NodeJS.Timeout | undefined;
  #running: Promise<unknown> = Promise.resolve();
  #backlog: Promise<unknown> = Promise.resolve();
  #looking = new AbortController();
  #turn = 0;
  #closed = false;

  /** Runs `task` in place of any earlier one. Gives undefined if a later one takes its place. */
  async now<T>(task: (sandbox: Sandbox) => Promise<T>): Promise<T | undefined> {
    const turn = ++this.#turn;
    const impatience = setTimeout(() => this.#front.close(), GRACE_MS);
    await this.#running;
    clearTimeout(impatience);
    if (turn !== this.#turn) return undefined;

    const result = task(this.#front);
    this.#running = result.catch(() => undefined);
    await this.#running;
    if (turn !== this.#turn) return undefined;
    this.#front.warm();
    return result;
  }

  /** Adds type errors and advice to a verdict that is already on show, until the next one is. */
  lookCloser(result: LessonResult, optional: boolean, onChange: () => void): void {
    const shown = optional ? countingOptional(result) : result;
    this.#looking.abort();
    this.#looking = new AbortController();
    const { signal } = this.#looking;
    addTypeErrors(shown, signal).then(() => {
      result.typeErrors = shown.typeErrors;
      onChange();
    });
    this.#inBackground(async (sandbox) => signal.aborted || addAdvice(sandbox, shown)).then(
      onChange,
    );
  }

  /** Has Vitest check the same text, and reports its verdict if that is another. */
  confirm(result: LessonResult, onOther: (result: LessonResult) => void): void {
    clearTimeout(this.#pause);
    const { lesson, exercise, verdict } = result;
    const wasStopped = ({ verdict: { tests, failures } }: LessonResult): boolean =>
      [...tests, ...failures].some(({ problem }) => problem?.kind === "stopped");
    if (verdict.notice || exercise.source === exercise.starter || wasStopped(result)) return;
    this.#pause = setTimeout(async () => {
      const real = await this.#inBackground(() => {
        this.#vitest ??= new Sandbox("vitest");
        return checkExercise(this.#vitest, lesson);
      });
      if (this.#closed || real?.exercise.source !== exercise.source) return;
      if (outcomesOf(real) === outcomesOf(result)) return;
      onOther({ ...real, verdict: { ...real.verdict, notice: OVERRULED } });
    }, PAUSE_MS);
  }

  /** Gives undefined if the file has changed again by the time that its verdict is in. */
  async later(lesson: Lesson): Promise<LessonResult | undefined> {
    const result = await this.#inBackground((sandbox) => checkExercise(sandbox, lesson));
    const current = (readExercise(lesson).source ?? "") === result?.exercise.source;
    return current && !this.#closed ? result : undefined;
  }

  #inBackground<T>(task: (sandbox: Sandbox) => Promise<T>): Promise<T | undefined> {
    const result = this.#backlog.then(() => {
      if (this.#closed) return undefined;
      this.#back ??= new Sandbox();
      return task(this.#back).catch(() => undefined);
    });
    this.#backlog = result;
    return result;
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.#turn += 1;
    this.#looking.abort();
    clearTimeout(this.#pause);
    await Promise.all([this.#front.close(), this.#back?.close(), this.#vitest?.close()]);
  }
}
