// Runs one test at a time on any version of an exercise, and says how each input fared.

import * as fastCheck from "fast-check";
import { SEED } from "../../../lessons/support/search.ts";
import { createLoader, type Exports, type LoaderOptions } from "../../book/loader.ts";
import { problemOf } from "../explain/problem.ts";
import type { Call } from "../run/events.ts";
import { aroundCalls } from "../run/exports.ts";
import { guarding, TICK } from "../run/loops.ts";
import { collectTests } from "../run/suite.ts";
import { CallWatcher, SEARCH_PATH, type Search } from "../run/watch.ts";

export interface TrialOptions extends Pick<LoaderOptions, "read" | "evaluate"> {
  paths: { tests: string; exercise: string };
  /** Called as each version of the exercise is loaded. */
  onVersion?(): void;
}

/** A written-out test, or one input of a generated one. */
export interface InputResult {
  isGenerated: boolean;
  /** Absent if it passed. Two versions that fail alike have the same text here. */
  fault?: string;
}

export interface TestRun {
  trials: InputResult[];
  /** How many turns its loops took. A count, unlike a time, is the same on any machine. */
  turns: number;
}

/** Runs the test with this number. It gives up after `mostTurns`, and with `hasty` at a fault. */
export type ExerciseVersion = (test: number, mostTurns: number, hasty?: boolean) => TestRun;

export const ENDLESS = "endless";

export const passes = ({ trials }: TestRun): boolean => trials.every(({ fault }) => !fault);

/** All of a failure that does not depend on how the code is laid out, or what it calls things. */
function faultOf(error: unknown, call?: Call): string {
  const problem = problemOf(error);
  const input = [call?.receiver?.history, call?.code, call?.texts, call?.long];
  if (problem.kind === "thrown") return JSON.stringify([input, problem.message.split(":")[0]]);
  const result = "comparison" in problem ? problem.comparison : undefined;
  return JSON.stringify([input, result ?? problem]);
}

/** What a version's modules share with the test that is running on them. */
interface Trial {
  /** The last call into the exercise. */
  call?: Call;
  /** Takes the place of a generated test's search, so as to try every input. */
  survey?(sample: () => unknown[], claim: (input: unknown) => void): void;
}

/** Runs a body as `ExerciseVersion` describes. */
function runBody(
  body: () => unknown,
  trial: Trial,
  { samples, mostTurns, hasty }: { samples: unknown[][]; mostTurns: number; hasty?: boolean },
): TestRun {
  const run: TestRun = { trials: [], turns: 0 };
  let over = false;
  const attempt = (action: () => unknown, isGenerated: boolean): void => {
    let fault: string | undefined;
    trial.call = undefined;
    try {
      action();
    } catch (error) {
      if (!fastCheck.PreconditionFailure.isFailure(error)) fault = faultOf(error, trial.call);
    }
    if (over) return;
    if (run.turns > mostTurns) fault = ENDLESS;
    run.trials.push({ isGenerated, fault });
    over = fault === ENDLESS || Boolean(hasty && fault);
  };
  let searches = 0;
  trial.survey = (sample, claim): void => {
    samples[searches] ??= sample();
    for (const input of samples[searches++]) if (!over) attempt(() => claim(input), true);
  };
  const outerTick = Reflect.get(globalThis, TICK);
  Reflect.set(globalThis, TICK, () => {
    if (++run.turns > mostTurns) throw new Error("The loop was stopped.");
  });
  attempt(body, false);
  if (outerTick) Reflect.set(globalThis, TICK, outerTick);
  else Reflect.deleteProperty(globalThis, TICK);
  return run;
}

/** Loads `source` as the exercise. Its loops must be guarded. With `alone`, no call sees another. */
export type LoadVersion = (source: string, alone?: boolean) => ExerciseVersion;

/** Work is counted in turns of a loop. These are what an input and a version cost, as a rule. */
const INPUT_WORK = 1000;
const VERSION_WORK = 20_000;

/** `spend` is told of all the work that the versions do. */
export function versionLoader(options: TrialOptions, spend: (work: number) => void): LoadVersion {
  const { paths, evaluate } = options;
  const others = guarding(options.read);
  const samples: unknown[][][] = [];
  const shared: Exports = { "fast-check": fastCheck };

  return (source, alone) => {
    options.onVersion?.();
    spend(VERSION_WORK);
    const read = (path: string): string | undefined =>
      path === paths.exercise ? source : others(path);
    const trial: Trial = {};
    const watcher = new CallWatcher((event) => {
      if (event.type === "call") trial.call = event.call;
    });
    const search: Search = (inputs, claim, numRuns) => {
      const sample = (): unknown[] => fastCheck.sample(inputs, { seed: SEED, numRuns });
      watcher.searching(() => trial.survey?.(sample, claim as (input: unknown) => void));
      return undefined;
    };
    const reload = (): Exports =>
      createLoader({ read, evaluate, unchecked: true, packages: shared })(paths.exercise);
    const intercept = (exports: Exports, path: string, importer: string): Exports => {
      if (path === SEARCH_PATH) return { search };
      if (path.startsWith("solutions/")) shared[path] = exports;
      if (path !== paths.exercise || importer !== paths.tests) return exports;
      if (!alone) return watcher.watch(exports, path);
      const forgetful = aroundCalls(exports, ({ name }, proceed) => proceed(reload()[name]));
      return watcher.watch(forgetful, path);
    };
    let bodies: ((() => unknown) | undefined)[] | undefined;
    const load = (vitest: Exports): Exports =>
      createLoader({ read, evaluate, unchecked: true, intercept, packages: { ...shared, vitest } })(
        paths.tests,
      );
    // Loading is a part of the first test, since it too may throw, or loop.
    const bodyOf = (test: number) => (): unknown => {
      bodies ??= collectTests(load).map(({ body }) => body);
      return bodies[test]?.();
    };
    return (test, mostTurns, hasty) => {
      samples[test] ??= [];
      const run = runBody(bodyOf(test), trial, { samples: samples[test], mostTurns, hasty });
      spend(run.turns + INPUT_WORK * run.trials.length);
      return run;
    };
  };
}
