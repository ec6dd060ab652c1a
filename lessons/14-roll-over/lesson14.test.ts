import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as reference from "#earlier/14-roll-over";
import * as exercise from "../../exercises/14-roll-over.ts";
import { forAll, unchanging } from "../generated.ts";
import { between, date, datesOf, days, months, years } from "../support/dated.ts";

const carryMonths = unchanging(exercise.carryMonths);
const carryDays = unchanging(exercise.carryDays);
const borrowDays = unchanging(exercise.borrowDays);
const rollOver = unchanging(exercise.rollOver);

const farMonths = fc.oneof(
  months,
  between(-40, 40),
  between(-20, 20).map((n) => n * 12),
);
const farDays = fc.oneof(days, between(-99, 99), between(-1500, 1500));

describe("step 1: carry the months", () => {
  it("a month from 1 to 12 stays in its year", () => {
    expect(carryMonths(date(2041, 1, 5))).toEqual(date(2041, 1, 5));
    expect(carryMonths(date(2041, 12, 5))).toEqual(date(2041, 12, 5));
  });

  it("month 13 is January of the next year", () => {
    expect(carryMonths(date(2041, 13, 5))).toEqual(date(2042, 1, 5));
  });

  it("every twelve months carry one year", () => {
    expect(carryMonths(date(2041, 24, 5))).toEqual(date(2042, 12, 5));
    expect(carryMonths(date(2041, 99, 5))).toEqual(date(2049, 3, 5));
  });

  it("month 0 and below go back into earlier years", () => {
    expect(carryMonths(date(2041, 0, 5))).toEqual(date(2040, 12, 5));
    expect(carryMonths(date(2041, -12, 5))).toEqual(date(2039, 12, 5));
  });

  it("the day is left alone", () => {
    expect(carryMonths(date(2037, 16, 54))).toEqual(date(2038, 4, 54));
  });

  it("any month is carried", () => {
    forAll(
      datesOf(years, farMonths),
      (given) => {
        const expected = { ...reference.carryMonths(given) };
        expect(carryMonths(given)).toEqual(expected);
      },
      100,
    );
  });
});

describe("step 2: carry the days", () => {
  it("a day that is not too large stays", () => {
    expect(carryDays(date(2041, 4, 0))).toEqual(date(2041, 4, 0));
    expect(carryDays(date(2041, 4, 12))).toEqual(date(2041, 4, 12));
    expect(carryDays(date(2041, 4, 30))).toEqual(date(2041, 4, 30));
  });

  it("a day too many is the first of the next month", () => {
    expect(carryDays(date(2041, 4, 31))).toEqual(date(2041, 5, 1));
    expect(carryDays(date(2043, 2, 29))).toEqual(date(2043, 3, 1));
  });

  it("December carries into the next year", () => {
    expect(carryDays(date(2044, 12, 45))).toEqual(date(2045, 1, 14));
  });

  it("a large day passes through several months, each with its own length", () => {
    expect(carryDays(date(2043, 1, 60))).toEqual(date(2043, 3, 1));
    expect(carryDays(date(2041, 6, 99))).toEqual(date(2041, 9, 7));
    expect(carryDays(date(2043, 12, 91))).toEqual(date(2044, 2, 29));
  });

  it("each February has the length of its own year", () => {
    expect(carryDays(date(2044, 1, 430))).toEqual(date(2045, 3, 5));
  });

  it("any day is carried, even across years", () => {
    forAll(
      datesOf(years, between(1, 12), farDays),
      (given) => {
        const expected = { ...reference.carryDays(given) };
        expect(carryDays(given)).toEqual(expected);
      },
      100,
    );
  });
});

describe("step 3: borrow days", () => {
  it("a day that is not too small stays", () => {
    expect(borrowDays(date(2041, 4, 1))).toEqual(date(2041, 4, 1));
    expect(borrowDays(date(2041, 4, 31))).toEqual(date(2041, 4, 31));
  });

  it("day 0 is the last day of the month before", () => {
    expect(borrowDays(date(2041, 5, 0))).toEqual(date(2041, 4, 30));
    expect(borrowDays(date(2044, 3, 0))).toEqual(date(2044, 2, 29));
  });

  it("January borrows from the year before", () => {
    expect(borrowDays(date(2046, 1, 0))).toEqual(date(2045, 12, 31));
  });

  it("a day far below 1 borrows from several months", () => {
    expect(borrowDays(date(2041, 5, -30))).toEqual(date(2041, 3, 31));
    expect(borrowDays(date(2041, 2, -70))).toEqual(date(2040, 11, 22));
  });

  it("any day is borrowed, even across years", () => {
    forAll(
      datesOf(years, between(1, 12), farDays),
      (given) => {
        const expected = { ...reference.borrowDays(given) };
        expect(borrowDays(given)).toEqual(expected);
      },
      100,
    );
  });
});

describe("step 4: put them together", () => {
  it("a valid date is unchanged", () => {
    expect(rollOver(date(2044, 2, 29))).toEqual(date(2044, 2, 29));
  });

  it("a day or a month too many moves the date on", () => {
    expect(rollOver(date(2054, 12, 34))).toEqual(date(2055, 1, 3));
    expect(rollOver(date(2050, 18, 1))).toEqual(date(2051, 6, 1));
  });

  it("the month is mended first, and then a day that is too large", () => {
    expect(rollOver(date(2045, 14, 30))).toEqual(date(2046, 3, 2));
    expect(rollOver(date(2043, 14, 30))).toEqual(date(2044, 3, 1));
  });

  it("month 0, day 0 is the end of November in the year before", () => {
    expect(rollOver(date(2042, 0, 0))).toEqual(date(2041, 11, 30));
  });

  it("the year goes wherever the arithmetic takes it", () => {
    expect(rollOver(date(46, 6, 31))).toEqual(date(46, 7, 1));
    expect(rollOver(date(1, 1, 0))).toEqual(date(0, 12, 31));
    expect(rollOver(date(9999, 12, 32))).toEqual(date(10000, 1, 1));
  });

  it("the sample rolls over as the lesson shows", () => {
    expect(rollOver(date(2041, 3, 25))).toEqual(date(2041, 3, 25));
    expect(rollOver(date(2041, 4, 31))).toEqual(date(2041, 5, 1));
    expect(rollOver(date(2043, 2, 29))).toEqual(date(2043, 3, 1));
    expect(rollOver(date(2044, 12, 45))).toEqual(date(2045, 1, 14));
    expect(rollOver(date(2046, 1, 0))).toEqual(date(2045, 12, 31));
    expect(rollOver(date(9900, 0, 0))).toEqual(date(9899, 11, 30));
    expect(rollOver(date(0, 0, 0))).toEqual(date(-1, 11, 30));
  });

  it("any three numbers roll over", () => {
    forAll(
      datesOf(years, farMonths, farDays),
      (given) => {
        const expected = { ...reference.rollOver(given) };
        expect(rollOver(given)).toEqual(expected);
      },
      100,
    );
  });
});
