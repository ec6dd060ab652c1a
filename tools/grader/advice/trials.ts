// Runs one test at a time on any version of an exercise, and says how each input fared.

import * as fastCheck from "fast-check";
import { search } from "../../../lessons/support/searching.ts";
import { createLoader, type Exports, type LoaderOptions } from "../../book/loader.ts";
import { problemOf } from "../explain/problem.ts";
import type { Call, Emit } from "../run/events.ts";
import { guarding, TICK } from "../run/loops.ts";
import { collectTests } from "../run/suite.ts";
import { watchExports } from "../run/watch.ts";

export interface TrialOptions extends Pick<LoaderOptions, "read" | "evaluate"> {
  paths: { tests: string; exercise: string };
  /** Called as each version of the exercise is loaded. */
  onVersion?(): void;
}

/** A written-out test, or one input of a generated one. */
export interface InputResult {
  isGenerated: boolean;
  /** The last call into the exercise. */
  call?: Call;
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

/** Runs a body as `ExerciseVersion` describes. `seen.call` is kept up to date by whoever loaded it. */
function runBody(
  body: (() => unknown) | undefined,
  seen: { call?: Call },
  { samples, mostTurns, hasty }: { samples: unknown[][]; mostTurns: number; hasty?: boolean },
): TestRun {
  const run: TestRun = { trials: [], turns: 0 };
  let over = false;
  const attempt = (action: () => unknown, isGenerated: boolean): void => {
    let fault: string | undefined;
    seen.call = undefined;
    try {
      action();
    } catch (error) {
      if (!fastCheck.PreconditionFailure.isFailure(error)) fault = faultOf(error, seen.call);
    }
    if (over) return;
    if (run.turns > mostTurns) fault = ENDLESS;
    run.trials.push({ isGenerated, call: seen.call, fault });
    over = fault === ENDLESS || Boolean(hasty && fault);
  };
  let searches = 0;
  search.survey = (sample, claim): void => {
    samples[searches] ??= sample();
    for (const input of samples[searches++]) {
      search.attempt += 1;
      if (!over) attempt(() => claim(input), true);
    }
    search.attempt = 0;
  };
  const outerTick = Reflect.get(globalThis, TICK);
  Reflect.set(globalThis, TICK, () => {
    if (++run.turns > mostTurns) throw new Error("The loop was stopped.");
  });
  attempt(() => body?.(), false);
  if (outerTick) Reflect.set(globalThis, TICK, outerTick);
  else Reflect.deleteProperty(globalThis, TICK);
  search.survey = undefined;
  return run;
}

/** The same exports, but each function comes from a module that has never been called before. */
function forgetful(exports: Exports, reload: () => Exports): Exports {
  const fresh = Object.entries(exports).map(([name, value]) => {
    if (typeof value !== "function") return [name, value];
    const latest = (): typeof value => reload()[name] as typeof value;
    const traps: ProxyHandler<typeof value> = {
      apply: (_, self, args) => Reflect.apply(latest(), self, args),
      construct: (_, args) => Reflect.construct(latest(), args),
    };
    return [name, new Proxy(value, traps)];
  });
  return Object.fromEntries(fresh);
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
  const shared: Exports = { "fast-check": fastCheck, "lessons/support/searching.ts": { search } };

  return (source, alone) => {
    options.onVersion?.();
    spend(VERSION_WORK);
    const read = (path: string): string | undefined =>
      path === paths.exercise ? source : others(path);
    const seen: { call?: Call } = {};
    const emit: Emit = (event) => {
      if (event.type === "call") seen.call = event.call;
    };
    const reload = (): Exports =>
      createLoader({ read, evaluate, unchecked: true, packages: shared })(paths.exercise);
    const intercept = (exports: Exports, path: string, importer: string): Exports => {
      if (path.startsWith("solutions/")) shared[path] = exports;
      if (path !== paths.exercise || importer !== paths.tests) return exports;
      return watchExports(alone ? forgetful(exports, reload) : exports, path, emit);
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
      const run = runBody(bodyOf(test), seen, { samples: samples[test], mostTurns, hasty });
      spend(run.turns + INPUT_WORK * run.trials.length);
      return run;
    };
  };
}
