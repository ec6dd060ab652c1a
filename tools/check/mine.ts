// `offside check --mine`: the analyser, with the learner's working code inside it.
import type { Diagnostic, Rule } from "../../library/index.ts";
import { findLessons, type Lesson } from "../book/catalogue.ts";
import { complaint, idsOf } from "../grader/complaint.ts";
import { logLines } from "../grader/explain/explain.ts";
import { isBegun, runnable } from "../grader/runnable.ts";
import { limitFor, type Sandbox, TIME_LIMIT_MS, withSandbox } from "../grader/sandbox/sandbox.ts";
import { UserError } from "../terminal/command.ts";

export type Analyse = (source: string, path: string) => Diagnostic[] | Promise<Diagnostic[]>;

const ANALYSER = "library/check.ts";

/** Lesson 18 suggests a cause too, but its ranking is the learner's own, and no part of a verdict. */
const LESSONS_OF: Record<Rule, number[]> = {
  article: [1, 2, 3, 4, 5, 6],
  python: [7, 8, 9, 10, 12],
};

const CHARACTERS_PER_MS = 200;

/** Whether what has been written passes, among the solution's other functions. */
async function worksSoFar(sandbox: Sandbox, lesson: Lesson): Promise<boolean> {
  const { [lesson.paths.solution]: _, ...modules } = runnable([lesson]).overrides;
  const { status } = await sandbox.test(lesson.paths, modules, TIME_LIMIT_MS, "first failure");
  return status === "done";
}

/** Lends `use` an analyser that runs apart from this process, where it can be stopped. */
export function withMine<T>(rule: Rule, use: (analyse: Analyse) => Promise<T>): Promise<T> {
  return withSandbox("quick", async (sandbox) => {
    const lessons = findLessons().filter(({ number }) => LESSONS_OF[rule].includes(number));
    const running: Lesson[] = [];
    for (const lesson of lessons) {
      if (isBegun(lesson) && (await worksSoFar(sandbox, lesson))) running.push(lesson);
    }
    const { overrides, notes } = runnable(running);
    const failing = idsOf(lessons.filter((lesson) => !running.includes(lesson)));
    if (running.length > 0) console.error(`Running your code for: ${idsOf(running)}.`);
    for (const note of notes) console.error(note);
    if (failing) console.error(`Not passing yet, so the reference stands in: ${failing}.`);

    const job = { module: ANALYSER, name: "check", overrides, reuse: true };
    return use(async (source, path) => {
      const limit = limitFor(source, CHARACTERS_PER_MS);
      const attempt = await sandbox.call<Diagnostic[]>({ ...job, args: [source, { rule }] }, limit);
      if (!attempt.ok) throw new UserError(complaint(attempt, path, running));
      for (const line of logLines(attempt.logs)) console.error(line);
      return attempt.value;
    });
  });
}
