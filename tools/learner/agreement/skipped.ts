// Finds the optional step behind a disagreement, by trying the solution with the step and without.
import { isDeepStrictEqual } from "node:util";
import type { Lesson, Step } from "../../book/catalogue.ts";
import { readText } from "../../book/files.ts";
import { solvedUpTo } from "../../book/starter.ts";
import type { SourceFile } from "../../cpython/library.ts";
import { completed } from "../../grader/runnable.ts";
import type { Sandbox } from "../../grader/sandbox/sandbox.ts";
import { type Ask, askWith } from "./ask.ts";
import type { Query } from "./candidate.ts";

/** An optional step that the learner has not passed. */
export interface SkippedStep {
  lesson: Lesson;
  step: Step;
}

/** For each file, the first skipped step that changes the answer to it. */
export type FindCauses = (
  query: Query,
  files: SourceFile[],
) => Promise<(SkippedStep | undefined)[]>;

function askUpTo(sandbox: Sandbox, lesson: Lesson, last: number): Ask {
  const { exercise, solution } = lesson.paths;
  const { modules } = completed(lesson, solvedUpTo(readText(solution), solution, last));
  return askWith(sandbox, { ...modules, [solution]: modules[exercise] });
}

export function causeFinder(sandbox: Sandbox, skipped: SkippedStep[]): FindCauses {
  return async (query, files) => {
    const causes = new Map<SourceFile, SkippedStep>();
    for (const cause of skipped) {
      const open = files.filter((file) => !causes.has(file));
      if (open.length === 0) break;
      const { lesson, step } = cause;
      const before = await askUpTo(sandbox, lesson, step.number - 1)(query, open);
      const after = await askUpTo(sandbox, lesson, step.number)(query, open);
      for (const [at, file] of open.entries()) {
        if (!isDeepStrictEqual(before[at], after[at])) causes.set(file, cause);
      }
    }
    return files.map((file) => causes.get(file));
  };
}
