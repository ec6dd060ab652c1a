// `offside check --mine`: the analyser, with the learner's working code inside it.
import type { Diagnostic, Rule } from "../../library/index.ts";
import { findLessons, type Lesson } from "../book/catalogue.ts";
import { complaint, idsOf } from "../grader/complaint.ts";
import { logLines } from "../grader/explain/explain.ts";
import { isBegun, runnable } from "../grader/runnable.ts";
import type { Overrides } from "../grader/sandbox/protocol.ts";
import { limitFor, TIME_LIMIT_MS, withSandbox } from "../grader/sandbox/sandbox.ts";
import { UserError } from "../terminal/command.ts";

export type Analyse = (source: string, path: string) => Diagnostic[] | Promise<Diagnostic[]>;

const ANALYSER = "library/check.ts";

/** Lesson 18 suggests a cause too, but its ranking is the learner's own, and no part of a verdict. */
const LAST_OF_ANALYSER = 12;

const CHARACTERS_PER_MS = 200;

/**
 * Lends `use` an analyser that runs apart from this process, where it can be stopped. A lesson is
 * tested, and named, only when the analyser first calls it. That file is then checked again.
 */
export function withMine<T>(rule: Rule, use: (analyse: Analyse) => Promise<T>): Promise<T> {
  return withSandbox("quick", (sandbox) => {
    let uncalled = findLessons().filter(({ number }) => number <= LAST_OF_ANALYSER);
    const running: Lesson[] = [];
    let overrides: Overrides = {};

    /** Whether what has been written passes, among the solution's other functions. */
    async function worksSoFar(lesson: Lesson): Promise<boolean> {
      const { [lesson.paths.solution]: _, ...modules } = runnable([lesson]).overrides;
      const { status } = await sandbox.test(lesson.paths, modules, TIME_LIMIT_MS, "first failure");
      return status === "done";
    }

    async function takeIn(called: Lesson[]): Promise<void> {
      const passing: Lesson[] = [];
      for (const lesson of called) {
        if (isBegun(lesson) && (await worksSoFar(lesson))) passing.push(lesson);
      }
      const failing = idsOf(called.filter((lesson) => !passing.includes(lesson)));
      if (passing.length > 0) console.error(`Running your code for: ${idsOf(passing)}.`);
      for (const note of runnable(passing).notes) console.error(note);
      if (failing) console.error(`Not passing yet, so the reference stands in: ${failing}.`);
      uncalled = uncalled.filter((lesson) => !called.includes(lesson));
      running.push(...passing);
      overrides = runnable(running).overrides;
    }

    return use(async function analyse(source, path): Promise<Diagnostic[]> {
      const watched = uncalled.map(({ paths }) => paths.solution);
      const job = { module: ANALYSER, name: "check", overrides, watched, reuse: true };
      const limit = limitFor(source, CHARACTERS_PER_MS);
      const attempt = await sandbox.call<Diagnostic[]>({ ...job, args: [source, { rule }] }, limit);
      if (!attempt.ok) throw new UserError(complaint(attempt, path, running));
      const called = uncalled.filter(({ paths }) => attempt.called.includes(paths.solution));
      if (called.length > 0) return takeIn(called).then(() => analyse(source, path));
      for (const line of logLines(attempt.logs)) console.error(line);
      return attempt.value;
    });
  });
}
