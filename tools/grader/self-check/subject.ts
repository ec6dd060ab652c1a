import type { Lesson } from "../../book/catalogue.ts";
import { readIfPresent, readText } from "../../book/files.ts";
import { createLoader, type Exports, type LoaderOptions } from "../../book/loader.ts";
import { explain } from "../explain/explain.ts";
import type { Only } from "../run/events.ts";
import { summarise } from "../run/summary.ts";
import type { Failure, TestVerdict } from "../run/verdict.ts";
import type { Overrides } from "../sandbox/protocol.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";

export interface Subject {
  lesson: Lesson;
  sandbox: Sandbox;
  /** Stands in for some of the lesson's files, to show that a check can fail. */
  overrides?: Overrides;
}

export function read({ overrides }: Subject, path: string): string {
  return overrides?.[path] ?? readText(path);
}

export const solutionOf = (subject: Subject): string =>
  read(subject, subject.lesson.paths.solution);

/** Loads modules in this process, with the solution in the place of the exercise. */
export function loaderFor(
  subject: Subject,
  options: Partial<LoaderOptions> = {},
): (path: string) => Exports {
  const files = { ...subject.overrides, [subject.lesson.paths.exercise]: solutionOf(subject) };
  return createLoader({ ...options, read: (path) => files[path] ?? readIfPresent(path) });
}

/** Runs the lesson's tests, or other `tests`, with `source` as the exercise. Every step counts. */
export async function test(
  { lesson: { paths }, sandbox, overrides }: Subject,
  source: string,
  { tests = paths.tests, limitMs, only }: { tests?: string; limitMs?: number; only?: Only } = {},
): Promise<TestVerdict> {
  const verdict = await sandbox.test(
    { tests, exercise: paths.exercise },
    { ...overrides, [paths.exercise]: source },
    limitMs,
    only,
  );
  return verdict.withOptional ?? verdict;
}

export function inBrief(failure: Failure): string {
  const { title = "", message, sections } = explain(failure, { path: "", source: "" });
  return [title, message, ...sections.flatMap(({ lines }) => lines)].join("\n");
}

export function unlessDone(verdict: TestVerdict, what: string): string[] {
  if (verdict.status === "done") return [];
  return [`with ${what}, ${summarise(verdict)}`, ...verdict.failures.map(inBrief)];
}
