import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as reference from "#earlier/15-clamp-and-placeholders";
import * as exercise from "../../exercises/15-clamp-and-placeholders.ts";
import { forAll, unchanging } from "../generated.ts";
import { between, date, datesOf, years } from "../support/dated.ts";

const clamp = unchanging(exercise.clamp);
const isPlaceholder = unchanging(exercise.isPlaceholder);
const swap = unchanging(exercise.swap);
const repair = unchanging(exercise.repair);

const fromYears = fc.constantFrom(9900, 2044, 1, 0, Infinity);
const dayFirst = datesOf(years, between(11, 32), between(0, 13));
const nearZero = datesOf(between(-1, 1), between(-1, 1), between(-1, 1));

describe("step 1: clamp", () => {
  it("a valid date is unchanged", () => {
    expect(clamp(date(2041, 3, 25))).toEqual(date(2041, 3, 25));
  });

  it("a day that is too large becomes the last of its month", () => {
    expect(clamp(date(2041, 4, 31))).toEqual(date(2041, 4, 30));
    expect(clamp(date(2043, 2, 99))).toEqual(date(2043, 2, 28));
    expect(clamp(date(2044, 2, 30))).toEqual(date(2044, 2, 29));
  });

  it("a month or a day of 0 becomes 1", () => {
    expect(clamp(date(2042, 7, 0))).toEqual(date(2042, 7, 1));
    expect(clamp(date(2042, 0, 9))).toEqual(date(2042, 1, 9));
    expect(clamp(date(2025, 0, 0))).toEqual(date(2025, 1, 1));
  });

  it("the day must exist in the month that is chosen", () => {
    expect(clamp(date(2045, 17, 3))).toEqual(date(2045, 12, 3));
    expect(clamp(date(2045, 14, 45))).toEqual(date(2045, 12, 31));
  });

  it("any date is clamped, and keeps its year", () => {
    forAll(
      datesOf(),
      (given) => {
        const expected = { ...reference.clamp(given) };
        expect(clamp(given)).toEqual(expected);
      },
      100,
    );
  });
});

describe("step 2: know a placeholder", () => {
  it("an invalid date from the given year on is a placeholder", () => {
    expect(isPlaceholder(date(9999, 99, 99), 9900)).toBe(true);
    expect(isPlaceholder(date(9900, 0, 0), 9900)).toBe(true);
    expect(isPlaceholder(date(3000, 2, 30), 3000)).toBe(true);
  });

  it("an invalid date before that year is not", () => {
    expect(isPlaceholder(date(9899, 0, 0), 9900)).toBe(false);
    expect(isPlaceholder(date(9999, 99, 99), Infinity)).toBe(false);
  });

  it("a valid date is never a placeholder", () => {
    expect(isPlaceholder(date(9999, 12, 31), 9900)).toBe(false);
  });

  it("three zeros are always a placeholder, but fewer are not", () => {
    expect(isPlaceholder(date(0, 0, 0), 9900)).toBe(true);
    expect(isPlaceholder(date(0, 0, 0), Infinity)).toBe(true);
    for (const other of [1, -1]) {
      expect(isPlaceholder(date(other, 0, 0), 9900)).toBe(false);
      expect(isPlaceholder(date(0, other, 0), 9900)).toBe(false);
      expect(isPlaceholder(date(0, 0, other), 9900)).toBe(false);
    }
  });

  it("any date is judged by the rules, from any year", () => {
    forAll(
      fc.tuple(fc.oneof(datesOf(), nearZero), fromYears),
      ([given, fromYear]) => {
        const expected = reference.isPlaceholder(given, fromYear);
        expect(isPlaceholder(given, fromYear)).toBe(expected);
      },
      100,
    );
  });
});

describe("step 3: swap month and day", () => {
  it("a month over 12 changes places with the day", () => {
    expect(swap(date(2045, 17, 3))).toEqual(date(2045, 3, 17));
    expect(swap(date(2045, 13, 12))).toEqual(date(2045, 12, 13));
  });

  it("a month of 12 or less is never swapped", () => {
    expect(swap(date(2045, 3, 4))).toBeNull();
    expect(swap(date(2045, 12, 4))).toBeNull();
  });

  it("the exchange must give a valid date", () => {
    expect(swap(date(2045, 17, 20))).toBeNull();
    expect(swap(date(2045, 17, 0))).toBeNull();
    expect(swap(date(0, 17, 3))).toBeNull();
    expect(swap(date(2041, 31, 4))).toBeNull();
    expect(swap(date(2043, 29, 2))).toBeNull();
  });

  it("29 February can be swapped only in a leap year", () => {
    expect(swap(date(2044, 29, 2))).toEqual(date(2044, 2, 29));
  });

  it("any date is swapped or refused by the rules", () => {
    forAll(
      fc.oneof(datesOf(), dayFirst),
      (given) => {
        const expected = reference.swap(given);
        expect(swap(given)).toEqual(expected);
      },
      100,
    );
  });
});

describe("step 4: decide, and say what you did", () => {
  const clamping: exercise.Rules = { policy: "clamp", placeholderYear: 9900, swap: false };
  const rolling: exercise.Rules = { ...clamping, policy: "rollover" };
  const blanking: exercise.Rules = { ...clamping, policy: "null" };
  const mended = (year: number, month: number, day: number) => ({
    action: "mended",
    date: date(year, month, day),
  });
  const placeholder = { action: "placeholder", date: null };
  const blanked = { action: "blanked", date: null };

  it("a valid date is kept under every policy", () => {
    for (const rules of [clamping, rolling, blanking]) {
      expect(repair(date(2044, 2, 29), rules)).toEqual({ action: "kept", date: date(2044, 2, 29) });
    }
  });

  it("the policy decides what becomes of an invalid date", () => {
    expect(repair(date(2041, 4, 31), clamping)).toEqual(mended(2041, 4, 30));
    expect(repair(date(2041, 4, 31), rolling)).toEqual(mended(2041, 5, 1));
    expect(repair(date(2041, 4, 31), blanking)).toEqual(blanked);
  });

  it("a placeholder becomes null under every policy", () => {
    for (const rules of [clamping, rolling, blanking]) {
      expect(repair(date(9900, 0, 0), rules)).toEqual(placeholder);
    }
  });

  it("the rules say where placeholders start", () => {
    expect(repair(date(3000, 0, 0), { ...clamping, placeholderYear: 3000 })).toEqual(placeholder);
    expect(repair(date(9900, 0, 0), { ...clamping, placeholderYear: Infinity })).toEqual(
      mended(9900, 1, 1),
    );
  });

  it("month and day are swapped only on request", () => {
    const swapped = { action: "swapped", date: date(2045, 3, 17) };
    expect(repair(date(2045, 17, 3), clamping)).toEqual(mended(2045, 12, 3));
    expect(repair(date(2045, 17, 3), { ...clamping, swap: true })).toEqual(swapped);
    expect(repair(date(2045, 17, 3), { ...blanking, swap: true })).toEqual(swapped);
  });

  it("the swap comes after placeholders and before the policy", () => {
    expect(repair(date(9950, 17, 3), { ...clamping, swap: true })).toEqual(placeholder);
    expect(repair(date(2045, 17, 20), { ...clamping, swap: true })).toEqual(mended(2045, 12, 20));
  });

  it("a result counts only if it is in the years 1 to 9999", () => {
    expect(repair(date(0, 6, 31), clamping)).toEqual(blanked);
    expect(repair(date(0, 12, 32), rolling)).toEqual(mended(1, 1, 1));
    expect(repair(date(1, 1, 0), rolling)).toEqual(blanked);
    expect(repair(date(9999, 12, 32), { ...rolling, placeholderYear: Infinity })).toEqual(blanked);
  });

  it("the sample is repaired as the lesson shows", () => {
    const sample = [
      ...[date(2044, 2, 29), date(2041, 4, 31), date(2042, 0, 0), date(2044, 12, 45)],
      ...[date(2045, 17, 3), date(9900, 0, 0), date(0, 0, 0), date(9999, 12, 31)],
      ...[date(9950, 17, 3), date(0, 6, 31)],
    ];
    for (const rules of [clamping, rolling, blanking, { ...clamping, swap: true }]) {
      for (const given of sample) {
        const expected = reference.repair({ ...given }, rules);
        expect(repair(given, rules)).toEqual(expected);
      }
    }
  });

  it("any date is repaired under any rules", () => {
    const rules = fc.record({
      policy: fc.constantFrom("clamp", "rollover", "null"),
      placeholderYear: fromYears,
      swap: fc.boolean(),
    });
    forAll(
      fc.tuple(fc.oneof(datesOf(), dayFirst, nearZero), rules),
      ([given, chosen]) => {
        const expected = reference.repair({ ...given }, chosen);
        expect(repair(given, chosen)).toEqual(expected);
      },
      150,
    );
  });
});
