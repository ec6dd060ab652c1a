// Who answers: the reference in this process, or the learner's code where it can be stopped.
import { findLessons, type Lesson } from "../../book/catalogue.ts";
import type { SourceFile } from "../../cpython/library.ts";
import { checkLessons, type LessonResult } from "../../grader/check.ts";
import { complaint } from "../../grader/complaint.ts";
import { isBegun } from "../../grader/runnable.ts";
import type { Overrides } from "../../grader/sandbox/protocol.ts";
import { limitFor, type Sandbox } from "../../grader/sandbox/sandbox.ts";
import { type Answer, answer, type Query } from "./candidate.ts";

export type Ask = (query: Query, files: SourceFile[]) => Promise<Answer[]>;

export const askReference: Ask = async (query, files) =>
  answer(
    query,
    files.map(({ source }) => source),
  );

/** The learner's code hung, or could not be loaded. The message says where. */
export class Stopped extends Error {}

const CANDIDATE = "tools/learner/agreement/candidate.ts";
const EXAMINED = [7, 8, 9, 10, 11, 12, 16, 17, 18];

/** A lesson that fails its tests is examined all the same. One that cannot run is not. */
function canRun({ verdict: { total, failures } }: LessonResult): boolean {
  return total > 0 && !failures.some(({ problem }) => problem.kind === "missing-export");
}

/** `met` stops at the last lesson that the learner has begun. */
export async function lessonsToExamine(): Promise<{
  met: Lesson[];
  running: LessonResult[];
  broken: Lesson[];
}> {
  const all = findLessons().filter(({ number }) => EXAMINED.includes(number));
  const begun = await checkLessons(all.filter(isBegun));
  const broken = begun.filter((result) => !canRun(result)).map(({ lesson }) => lesson);
  const last = begun.at(-1)?.lesson.number ?? 0;
  const met = all.filter((lesson) => lesson.number <= last && !broken.includes(lesson));
  return { met, running: begun.filter(canRun), broken };
}

export function askWith(sandbox: Sandbox, overrides: Overrides, running: Lesson[] = []): Ask {
  const job = { module: CANDIDATE, name: "answer", reuse: true, overrides };
  return async function ask(query, files): Promise<Answer[]> {
    const sources = files.map(({ source }) => source);
    const limit = limitFor(sources.join(""));
    const attempt = await sandbox.call<Answer[]>({ ...job, args: [query, sources] }, limit);
    if (attempt.ok) return attempt.value;
    if (files.length === 1) throw new Stopped(complaint(attempt, files[0].name, running));
    const answers: Answer[] = [];
    for (const file of files) answers.push(...(await ask(query, [file])));
    return answers;
  };
}

const BATCH = 20;

/** Each file with its answer. A terminal shows how far it has got; a log gets the title alone. */
export async function* answered<File extends SourceFile>(
  title: string,
  files: File[],
  query: Query,
  ask: Ask,
): AsyncGenerator<[File, Answer]> {
  const live = process.stderr.isTTY && process.env.TERM !== "dumb";
  if (!live) console.error(`${title} (${files.length} files)`);
  try {
    for (let done = 0; done < files.length; done += BATCH) {
      if (live) process.stderr.write(`\r\x1b[K${title}: ${done} of ${files.length}`);
      const batch = files.slice(done, done + BATCH);
      const answers = await ask(query, batch);
      for (const [index, result] of answers.entries()) yield [batch[index], result];
    }
  } finally {
    if (live) process.stderr.write("\r\x1b[K");
  }
}
