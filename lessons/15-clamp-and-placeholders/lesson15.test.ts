import { describe, expect, it } from "vitest";
import {
  clamp,
  isPlaceholder,
  type Rules,
  repair,
  swap,
} from "../../exercises/15-clamp-and-placeholders.ts";

const date = (year: number, month: number, day: number) => ({ year, month, day });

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
  });

  it("the month is clamped first, and then limits the day", () => {
    expect(clamp(date(2045, 17, 3))).toEqual(date(2045, 12, 3));
    expect(clamp(date(2045, 14, 45))).toEqual(date(2045, 12, 31));
  });

  it("the date that was given is left as it was", () => {
    const given = date(2042, 0, 0);
    clamp(given);
    expect(given, "the argument, which must not change").toEqual(date(2042, 0, 0));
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
    expect(isPlaceholder(date(0, 6, 0), 9900)).toBe(false);
    expect(isPlaceholder(date(0, 0, 5), 9900)).toBe(false);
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
    expect(swap(date(2041, 31, 4))).toBeNull();
    expect(swap(date(2043, 29, 2))).toBeNull();
  });
});

describe("step 4: decide, and say what you did", () => {
  const clamping: Rules = { policy: "clamp", placeholderYear: 9900, swap: false };
  const rolling: Rules = { ...clamping, policy: "rollover" };
  const blanking: Rules = { ...clamping, policy: "null" };
  const mended = (year: number, month: number, day: number) => ({
    action: "mended",
    date: { year, month, day },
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

  it("a result outside the years 1 to 9999 is blanked", () => {
    expect(repair(date(0, 6, 31), clamping)).toEqual(blanked);
    expect(repair(date(1, 1, 0), rolling)).toEqual(blanked);
    expect(repair(date(9999, 12, 32), { ...rolling, placeholderYear: Infinity })).toEqual(blanked);
  });
});
