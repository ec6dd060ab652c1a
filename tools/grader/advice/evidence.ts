// How the learner's code fares up to the end of the failing step, and other versions beside it.

import type { TestResult } from "../run/verdict.ts";
import { ENDLESS, passes, type TestRun, type Version } from "./trials.ts";

/** Turns of a loop in one test: for the learner's code, and the fewest that any version is allowed. */
const MOST_TURNS = 2_000_000;
const SPARE_TURNS = 100_000;

interface Observed extends TestRun {
  test: number;
  /** Past this, another version is taken to be stuck. */
  mostTurns: number;
}

/** The first failure, then the other failures, then the tests that pass, the nearest first. */
export type Evidence = Observed[];

/** Gives nothing if the first failure does not happen again. */
export function gatherEvidence(own: Version, tests: TestResult[]): Evidence | undefined {
  const first = tests.findIndex(({ outcome }) => outcome === "failed");
  const last = tests.findLastIndex(({ group }) => group === tests[first]?.group);
  const seen: Observed[] = [];
  for (const [test, { outcome, problem }] of tests.slice(0, last + 1).entries()) {
    if (problem?.kind === "not-written" || outcome === "not-run") continue;
    const run = own(test, problem?.kind === "stopped" ? SPARE_TURNS : MOST_TURNS);
    const isStuck = run.trials.at(-1)?.fault === ENDLESS;
    const mostTurns = SPARE_TURNS + (isStuck ? 0 : 4 * run.turns);
    if (passes(run) === (outcome === "passed")) seen.push({ ...run, test, mostTurns });
  }
  const evidence = [...seen.filter((run) => !passes(run)), ...seen.filter(passes).reverse()];
  return evidence[0]?.test === first ? evidence : undefined;
}

/** Whether `version` puts that much right, and breaks nothing. */
export function mends(
  version: Version,
  evidence: Evidence,
  reach: "first failure" | "whole step",
): boolean {
  return evidence
    .filter((own, at) => at === 0 || reach === "whole step" || passes(own))
    .every(({ test, mostTurns }) => passes(version(test, mostTurns, true)));
}

/** Code that a step's tests can do without may be there for a later step. */
export function keepsLater(version: Version, evidence: Evidence, tests: TestResult[]): boolean {
  const last = Math.max(...evidence.map(({ test }) => test));
  return tests.every(
    ({ outcome }, at) =>
      at <= last || outcome !== "passed" || passes(version(at, MOST_TURNS, true)),
  );
}

const firstFault = ({ trials }: TestRun): string | undefined =>
  trials.find(({ fault }) => fault)?.fault;

/**
 * From 0 to 1: of the inputs on which either fails, the share on which both fail alike. It is 0
 * unless they agree on the failure that is shown, and on which written-out tests pass.
 */
export function likeness(version: Version, evidence: Evidence): number {
  const [first] = evidence;
  if (firstFault(version(first.test, first.mostTurns, true)) !== firstFault(first)) return 0;
  // Any two endless loops look the same.
  if (firstFault(first) === ENDLESS) return 0;
  let [either, both] = [0, 0];
  for (const { test, mostTurns, trials } of evidence) {
    const others = version(test, mostTurns).trials;
    for (const [at, { fault, isGenerated }] of trials.entries()) {
      const other = others[at]?.fault;
      if (!isGenerated && !fault !== !other) return 0;
      if (fault || other) either += 1;
      if (fault && fault === other) both += 1;
    }
  }
  return both / either;
}
