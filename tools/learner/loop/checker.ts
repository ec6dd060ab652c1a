import type { Lesson } from "../../book/catalogue.ts";
import { readExercise } from "../../book/exercise.ts";
import { checkIfEdited, countingOptional, type LessonResult } from "../../grader/check.ts";
import { addAdvice, addTypeErrors } from "../../grader/look-closer.ts";
import { Sandbox } from "../../grader/sandbox/sandbox.ts";

/** Work that is out of date gets this long to end by itself, which keeps its process warm. */
const GRACE_MS = 250;

/** Runs the loop's checks: the open lesson at once, and Vitest's without holding that up. */
export class Checker {
  readonly #front = new Sandbox("quick");
  readonly #back = new Sandbox("vitest");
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
    const advising = this.#inBackground(async (box) => signal.aborted || addAdvice(box, shown));
    advising.then(onChange, onChange);
  }

  /** Vitest's result. Gives undefined if it is no longer wanted, or the file has changed again. */
  async later(lesson: Lesson, isWanted: () => boolean): Promise<LessonResult | undefined> {
    const result = await this.#inBackground(async (sandbox) =>
      isWanted() ? checkIfEdited(sandbox, lesson) : undefined,
    );
    const current = (readExercise(lesson).source ?? "") === result?.exercise.source;
    return current && isWanted() && !this.#closed ? result : undefined;
  }

  #inBackground<T>(task: (sandbox: Sandbox) => Promise<T>): Promise<T | undefined> {
    const result = this.#backlog.then(() => (this.#closed ? undefined : task(this.#back)));
    this.#backlog = result.catch(() => undefined);
    return result;
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.#turn += 1;
    this.#looking.abort();
    await Promise.all([this.#front.close(), this.#back.close()]);
  }
}
