// Runs Pen programs with the learner's code from lesson 19, in a worker.
import type { Result } from "#earlier/19-your-own-language";
import { PEN_LESSON } from "../../shared/pen.ts";
import { type Caller, currentDraft, hasBegun, onCodeChange, openCaller } from "../workbench/api.ts";
import { type Answer, answerFrom } from "./pictures.ts";

const TYPING_PAUSE_MS = 200;
const LONGEST_PROBLEM = 200;

let opening: Promise<Caller> | undefined;

/** All the figures of a page share one worker. */
function caller(): Promise<Caller> {
  opening ??= openCaller(PEN_LESSON).catch((error) => {
    opening = undefined;
    throw error;
  });
  return opening;
}

/** The headline and the error's own words. The tests' report has the rest. */
function briefly(problem: string): string {
  return problem.split("\n", 2).join(" ").slice(0, LONGEST_PROBLEM);
}

async function run(program: string): Promise<Answer> {
  if (!hasBegun(PEN_LESSON)) return { unbegun: true };
  try {
    const [{ borrowed, call }, source] = await Promise.all([caller(), currentDraft(PEN_LESSON)]);
    // The solution's picture must not pass for the learner's.
    if ((await borrowed(source)).names.includes("draw")) return { unbegun: true };
    const [attempt] = await call<Result>(source, "draw", [program]);
    return attempt.ok ? answerFrom(attempt.value) : { problem: briefly(attempt.problem) };
  } catch (error) {
    return { problem: (error as Error).message };
  }
}

/** Keeps up with one program and with the learner's code, a run at a time. */
export class OwnInterpreter {
  /** The last program that was run, and what came of it. */
  latest: { program: string; answer: Answer } | undefined;
  readonly #answered: () => void;
  #wanted: string | undefined;
  #pause: number | undefined;
  #requests = 0;
  #queue: Promise<void> = Promise.resolve();

  constructor(answered: () => void) {
    this.#answered = answered;
    onCodeChange(PEN_LESSON, () => this.#runSoon());
  }

  /** Runs `program` now and after each change to the code, until another is wanted, or none. */
  want(program: string | undefined): void {
    if (program === this.#wanted) return;
    this.#wanted = program;
    this.#runSoon();
  }

  #runSoon(): void {
    const request = ++this.#requests;
    const perform = async (): Promise<void> => {
      const program = this.#wanted;
      if (request !== this.#requests || program === undefined) return;
      const answer = await run(program);
      if (request !== this.#requests) return;
      this.latest = { program, answer };
      this.#answered();
    };
    clearTimeout(this.#pause);
    this.#pause = window.setTimeout(() => {
      this.#queue = this.#queue.then(perform);
    }, TYPING_PAUSE_MS);
  }
}
