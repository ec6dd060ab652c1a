// For tests that make up their own inputs. The seed is fixed, so every run sees the same ones.
import * as fc from "fast-check";
import { search } from "./search.ts";

const RUNS = 200;

/** Text made of up to `most` of these fragments, in any order. */
export function textOf(fragments: string[], most = 12): fc.Arbitrary<string> {
  return fc.string({ unit: fc.constantFrom(...fragments), maxLength: most, size: "max" });
}

/**
 * Checks `claim` on many inputs, which must be plain data. If one fails, it is shrunk to the
 * smallest that still does, and the test fails on that one as if it had been written by hand.
 */
export function forAll<T>(inputs: fc.Arbitrary<T>, claim: (input: T) => void, runs = RUNS): void {
  // The claim may change its input, so it gets a copy.
  const attempt = (input: T): void => void claim(structuredClone(input));
  const failure = search(inputs, attempt, runs);
  if (!failure) return;
  attempt(failure.input);
  throw failure.error;
}

/** JSON alone would see nothing in a Map or a Set. */
const snapshot = (args: unknown[]): string =>
  JSON.stringify(args, (_, value) =>
    value instanceof Map || value instanceof Set ? [...value] : value,
  );

/** The same function, but any call that changes one of its arguments fails the test. */
export function unchanging<F extends (...args: never[]) => unknown>(action: F): F {
  const checked = (...args: never[]): unknown => {
    const before = snapshot(args);
    const result = action(...args);
    const after = snapshot(args);
    if (after === before) return result;
    const error = new Error(`${action.name} must not change its argument.`);
    throw Object.assign(error, {
      name: "ChangedArgument",
      before: JSON.parse(before),
      after: JSON.parse(after),
    });
  };
  return checked as F;
}
