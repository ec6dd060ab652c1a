// Made-up inputs for the tests of Part III.
import * as fc from "fast-check";
import type { DateParts } from "#earlier/13-spot-invalid-dates";

export function date(year: number, month: number, day: number): DateParts {
  return { year, month, day };
}

export function between(min: number, max: number): fc.Arbitrary<number> {
  return fc.integer({ min, max });
}

/** Each part is most often at a limit, on one side of it or the other. */
export const years: fc.Arbitrary<number> = fc.oneof(
  between(2040, 2048),
  fc.constantFrom(-1, 0, 1, 46, 1900, 1999, 2000, 2100, 9899, 9900, 9999, 10000),
);
export const months: fc.Arbitrary<number> = fc.oneof(
  between(1, 12),
  fc.constantFrom(-1, 0, 1, 2, 2, 12, 13, 14, 29, 31, 99),
);
export const days: fc.Arbitrary<number> = fc.oneof(
  between(28, 32),
  fc.constantFrom(-1, 0, 0, 1, 2, 4, 12, 13, 99),
);

export function datesOf(year = years, month = months, day = days): fc.Arbitrary<DateParts> {
  return fc.tuple(year, month, day).map((parts) => date(...parts));
}
