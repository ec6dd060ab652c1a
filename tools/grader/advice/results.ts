// How the learner's code fares on its tests, and how other versions of it compare.

import type { TestResult } from "../run/verdict.ts";
import { ENDLESS, type ExerciseVersion, type InputResult, passes, type TestRun } from "./trials.ts";

/** Turns of a loop in one test: the most that any code is allowed, and the fewest. */
const MOST_TURNS = 2_000_000;
const SPARE_TURNS = 100_000;

interface FailedTest {
  test: number;
  trials: InputResult[];
  /** Past this, another version is taken to be stuck. */
  mostTurns: number;
}

/** Tests go by their numbers. */
export interface OwnResults {
  /** Those of the step that is being worked on, in order. */
  failed: FailedTest[];
  passedInStep: number[];
  passedElsewhere: number[];
  /** Those of the step whose turn never came, as the run was stopped. */
  notRun: number[];
}

/** Gives nothing if the first failure does not happen again. */
export function ownResultsOf(own: ExerciseVersion, tests: TestResult[]): OwnResults | undefined {
  const first = tests.findIndex(({ outcome }) => outcome === "failed");
  const numbers = (outcome: TestResult["outcome"], inStep: boolean): number[] =>
    [...tests.keys()].filter(
      (at) => tests[at].outcome === outcome && (tests[at].group === tests[first].group) === inStep,
    );
  const rerun = (test: number): FailedTest[] => {
    const kind = tests[test].problem?.kind;
    if (kind === "not-written") return [];
    const run = own(test, kind === "stopped" ? SPARE_TURNS : MOST_TURNS);
    const mostTurns = SPARE_TURNS + (run.trials.at(-1)?.fault === ENDLESS ? 0 : 4 * run.turns);
    return passes(run) ? [] : [{ test, trials: run.trials, mostTurns }];
  };
  let failed = numbers("failed", true).flatMap(rerun);
  if (failed[0]?.test !== first) {
    // It may fail only on what the tests before it have left behind.
    for (let test = 0; test < first; test++) own(test, MOST_TURNS);
    failed = rerun(first);
  }
  if (failed.length === 0) return undefined;
  return {
    failed,
    passedInStep: numbers("passed", true),
    notRun: numbers("not-run", true),
    passedElsewhere: numbers("passed", false),
  };
}

const passesAll = (version: ExerciseVersion, tests: number[]): boolean =>
  tests.every((test) => passes(version(test, MOST_TURNS, true)));

/** Whether `version` passes the first failing test, or the whole step, and breaks no other. */
export function doesBetter(
  version: ExerciseVersion,
  { failed, passedInStep, passedElsewhere, notRun }: OwnResults,
  wholeStep: boolean,
): boolean {
  const wanted = wholeStep ? failed : failed.slice(0, 1);
  return (
    wanted.every(({ test, mostTurns }) => passes(version(test, mostTurns, true))) &&
    passesAll(version, [...(wholeStep ? notRun : []), ...passedInStep, ...passedElsewhere])
  );
}

const firstFault = ({ trials }: Pick<TestRun, "trials">): InputResult | undefined =>
  trials.find(({ fault }) => fault);

/**
 * From 0 to 1: of the step's inputs on which either fails, the share on which both fail alike. It
 * is 0 unless they agree on the first failure, and on which other tests pass.
 */
export function likeness(version: ExerciseVersion, results: OwnResults): number {
  const { failed, passedInStep, passedElsewhere } = results;
  const [first] = failed;
  const shown = firstFault(first)?.fault;
  // Any two endless loops look the same.
  if (shown === ENDLESS) return 0;
  if (firstFault(version(first.test, first.mostTurns, true))?.fault !== shown) return 0;
  const passed = passedInStep.map(
    (test): FailedTest => ({ test, trials: [], mostTurns: MOST_TURNS }),
  );
  let [either, both] = [0, 0];
  for (const { test, mostTurns, trials } of [...failed, ...passed]) {
    for (const [at, { fault, isGenerated }] of version(test, mostTurns).trials.entries()) {
      const own = trials[at]?.fault;
      if (!isGenerated && !fault !== !own) return 0;
      if (fault || own) either += 1;
      if (fault && fault === own) both += 1;
    }
  }
  return passesAll(version, passedElsewhere) ? both / either : 0;
}
