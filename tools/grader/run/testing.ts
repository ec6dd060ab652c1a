// Runs a few lines of tests on a few lines of exercise.

import { readIfPresent } from "../../book/files.ts";
import { explain } from "../explain/explain.ts";
import type { RunEvent } from "./events.ts";
import { runTests } from "./run.ts";
import { verdictOf } from "./verdict.ts";

export const paths = {
  tests: "lessons/x/x.test.ts",
  exercise: "exercises/x.ts",
  solution: "solutions/x.ts",
  mistakes: "lessons/x/mistakes.ts",
};

/** `groups` holds the body of each step's `describe`. */
export function testFile(...groups: string[]): string {
  return `import * as fc from "fast-check";
    import { describe, expect, it } from "vitest";
    import { f, g, Box } from "../../exercises/x.ts";
    import { forAll, textOf, unchanging } from "../generated.ts";
    import { showing } from "../support/showing.ts";
    ${groups.map((tests, at) => `describe("step ${at + 1}: x", () => { ${tests} });`).join("\n")}`;
}

export async function eventsOf(source: string, ...groups: string[]): Promise<RunEvent[]> {
  const modules = { [paths.exercise]: source, [paths.tests]: testFile(...groups) };
  const read = (path: string): string | undefined => modules[path] ?? readIfPresent(path);
  const events: RunEvent[] = [];
  await runTests({ paths, read, emit: (event) => events.push(event) });
  return events;
}

/** What the learner is told when `claim` fails, with the sections by their labels. */
export async function failureOf(source: string, claim: string, starter?: string) {
  const [failure] = verdictOf(await eventsOf(source, `it("works", () => { ${claim} });`)).failures;
  const { sections, ...rest } = explain(failure, { path: paths.exercise, source, starter });
  const shown = Object.fromEntries(sections.map(({ label, lines }) => [label, lines]));
  return { ...rest, shown, call: failure.call };
}
