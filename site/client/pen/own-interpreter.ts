// Makes pictures of Pen programs with the learner's code, in a worker.
import { type Caller, draftOf, hasBegun, onCodeChange, openCaller } from "../workbench/api.ts";
import { type Answer, answerFrom, type Run } from "./pictures.ts";

const TYPING_PAUSE_MS = 200;
const LONGEST_PROBLEM = 250;

export interface OwnCode {
  /** One lesson runs alone, and borrows nothing. Several are joined, and the last is run. */
  folders: string[];
  /** An export of that lesson's run.ts, which takes a program and gives its picture. */
  name: string;
}

const callers = new Map<string, Promise<Caller>>();

/** All the figures of a lesson share one worker. */
function callerFor(folder: string): Promise<Caller> {
  const opening = callers.get(folder) ?? openCaller(folder);
  callers.set(folder, opening);
  opening.catch(() => callers.delete(folder));
  return opening;
}

/** The headline and the error's own words. The tests' report has the rest. */
function briefly(problem: string): string {
  return problem.split("\n", 2).join(" ").slice(0, LONGEST_PROBLEM);
}

async function run({ folders, name }: OwnCode, text: string): Promise<Answer> {
  const isJoined = folders.length > 1;
  if (!isJoined && !hasBegun(folders[0])) return { unwritten: true };
  try {
    const drafts = await Promise.all(folders.map(draftOf));
    const { lesson, source } = drafts[drafts.length - 1];
    const caller = await callerFor(lesson.folder);
    const result = await caller.own({ source, name, text, drafts: isJoined ? drafts : undefined });
    const { note: ours } = result;
    if (result.ok) return { ...answerFrom(result.value), ours };
    if (!isJoined)
      return result.unwritten ? { unwritten: true } : { problem: briefly(result.problem) };
    const { path, line } = result.place ?? {};
    const place = line ? ` See ${path}, line ${line}.` : "";
    return { problem: briefly(result.problem) + place, ours };
  } catch (error) {
    return { problem: (error as Error).message };
  }
}

/** Keeps up with one program and with the learner's code, a run at a time. */
export class OwnInterpreter {
  latest: Run | undefined;
  readonly #code: OwnCode;
  readonly #answered: () => void;
  #wanted: string | undefined;
  #pause: number | undefined;
  #requests = 0;
  #queue: Promise<void> = Promise.resolve();

  constructor(code: OwnCode, answered: () => void) {
    this.#code = code;
    this.#answered = answered;
    for (const folder of code.folders) onCodeChange(folder, () => this.#runSoon());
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
      const answer = await run(this.#code, program);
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
