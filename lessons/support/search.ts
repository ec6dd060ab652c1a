// The search behind `forAll`. It is a module of its own so that a test runner can wrap it.
import * as fc from "fast-check";

/** It is fixed, so every run sees the same inputs. */
export const SEED = 1966;

/** Tries `claim` on `runs` inputs. `shrinks` is false if any failing input will do. */
export function search<T>(
  inputs: fc.Arbitrary<T>,
  claim: (input: T) => void,
  runs: number,
  shrinks = true,
): { input: T; error: unknown } | undefined {
  const settings = { seed: SEED, numRuns: runs, endOnFailure: !shrinks };
  const found = quietly(() => fc.check(fc.property(inputs, claim), settings));
  if (!found.failed) return undefined;
  if (found.counterexample === null) throw new Error("Too few of the inputs could be used.");
  return { input: found.counterexample[0], error: found.errorInstance };
}

/** What is printed during a search is about inputs that nobody will be shown. */
function quietly<T>(action: () => T): T {
  const original = { ...console };
  for (const method of Object.keys(original)) Reflect.set(console, method, () => undefined);
  try {
    return action();
  } finally {
    Object.assign(console, original);
  }
}
