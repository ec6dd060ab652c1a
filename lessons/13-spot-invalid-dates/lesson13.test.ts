import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as reference from "#earlier/13-spot-invalid-dates";
import { daysInMonth, faultOf, scanDate, tally } from "../../exercises/13-spot-invalid-dates.ts";
import { forAll } from "../generated.ts";
import { between, datesOf } from "../support/dated.ts";

describe("step 1: scan the text", () => {
  it("a date is cut into three numbers", () => {
    expect(scanDate("2041-11-25")).toEqual({ year: 2041, month: 11, day: 25 });
    expect(scanDate("0046-08-09")).toEqual({ year: 46, month: 8, day: 9 });
  });

  it("a month or a day may have one digit", () => {
    expect(scanDate("2013-2-2")).toEqual({ year: 2013, month: 2, day: 2 });
    expect(scanDate("2038-10-4")).toEqual({ year: 2038, month: 10, day: 4 });
  });

  it("the numbers need not make sense", () => {
    expect(scanDate("2025-00-00")).toEqual({ year: 2025, month: 0, day: 0 });
    expect(scanDate("9999-99-99")).toEqual({ year: 9999, month: 99, day: 99 });
  });

  it("text of another shape is unreadable", () => {
    expect(scanDate("on request")).toBeNull();
    expect(scanDate("")).toBeNull();
    expect(scanDate("03/04/2020")).toBeNull();
    expect(scanDate("41-06-05")).toBeNull();
    expect(scanDate("2041-06")).toBeNull();
    expect(scanDate("2041-006-05")).toBeNull();
  });

  it("nothing may stand before or after the date", () => {
    expect(scanDate("12041-06-05")).toBeNull();
    expect(scanDate("2041-06-051")).toBeNull();
    expect(scanDate("2041-06-05 or so")).toBeNull();
    expect(scanDate(" 2041-06-05")).toBeNull();
    expect(scanDate("2041-06-05 ")).toBeNull();
    expect(scanDate("2041-06-05\n")).toBeNull();
    expect(scanDate("2041-06-05-01")).toBeNull();
    for (const time of ["T09:30", "T09:30:00Z", " 09:30:00", "Z"]) {
      expect(scanDate(`2041-06-05${time}`)).toBeNull();
    }
  });

  it("every digit must be a digit, and every hyphen a hyphen", () => {
    const text = "2041-06-05";
    for (let at = 0; at < text.length; at++) {
      for (const other of "x /.+") {
        expect(scanDate(text.slice(0, at) + other + text.slice(at + 1))).toBeNull();
      }
    }
  });

  it("no other character may be added anywhere", () => {
    const text = "2041-6-5";
    for (let at = 0; at <= text.length; at++) {
      for (const extra of "-+ .x") {
        expect(scanDate(text.slice(0, at) + extra + text.slice(at))).toBeNull();
      }
    }
  });

  it("any text that is a date, or one keystroke from it, is scanned by the rule", () => {
    const part = fc.constantFrom("0", "7", "00", "08", "12", "99");
    const dates = fc.tuple(fc.constantFrom("2041", "0000", "0046", "9999"), part, part);
    const typed = fc.constantFrom("", "", "0", "9", "-", "-", " ", "\n", "e", "_", ":");
    forAll(fc.tuple(dates, fc.nat(10), fc.nat(1), typed), ([parts, at, lost, key]) => {
      const whole = parts.join("-");
      const text = whole.slice(0, at) + key + whole.slice(at + lost);
      expect(scanDate(text)).toEqual(reference.scanDate(text));
    });
  });
});

describe("step 2: the length of a month", () => {
  it("each month of an ordinary year has its usual length", () => {
    const lengths = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
    for (let month = 1; month <= 12; month++) {
      expect(daysInMonth(2043, month)).toBe(lengths[month - 1]);
    }
  });

  it("February has 29 days when the year divides by 4", () => {
    expect(daysInMonth(2044, 2)).toBe(29);
    expect(daysInMonth(4, 2)).toBe(29);
    expect(daysInMonth(2042, 2)).toBe(28);
  });

  it("a leap year lengthens no other month", () => {
    expect(daysInMonth(2044, 1)).toBe(31);
    expect(daysInMonth(2044, 4)).toBe(30);
  });

  it("a year that divides by 100 is not a leap year", () => {
    expect(daysInMonth(2100, 2)).toBe(28);
    expect(daysInMonth(1800, 2)).toBe(28);
  });

  it("a year that divides by 400 is a leap year after all", () => {
    expect(daysInMonth(2000, 2)).toBe(29);
    expect(daysInMonth(1600, 2)).toBe(29);
  });

  it("any month of any year has its length", () => {
    const years = fc.oneof(
      between(1, 9999),
      between(1, 99).map((century) => century * 100),
      between(1, 9).map((millennium) => millennium * 1000),
    );
    forAll(fc.tuple(years, fc.oneof(fc.constant(2), between(1, 12))), ([year, month]) => {
      expect(daysInMonth(year, month)).toBe(reference.daysInMonth(year, month));
    });
  });
});

describe("step 3: name the fault", () => {
  it("a valid date has no fault, even at the limits", () => {
    expect(faultOf({ year: 2041, month: 3, day: 25 })).toBeNull();
    expect(faultOf({ year: 1, month: 1, day: 1 })).toBeNull();
    expect(faultOf({ year: 9999, month: 12, day: 31 })).toBeNull();
  });

  it("a year is from 1 to 9999", () => {
    expect(faultOf({ year: 0, month: 6, day: 5 })).toBe("year");
    expect(faultOf({ year: 10000, month: 6, day: 5 })).toBe("year");
  });

  it("a month is from 1 to 12", () => {
    expect(faultOf({ year: 2041, month: 0, day: 5 })).toBe("month");
    expect(faultOf({ year: 2041, month: 13, day: 5 })).toBe("month");
  });

  it("a day is from 1 to the length of its month", () => {
    expect(faultOf({ year: 2041, month: 4, day: 0 })).toBe("day");
    expect(faultOf({ year: 2041, month: 4, day: 31 })).toBe("day");
    expect(faultOf({ year: 2046, month: 2, day: 29 })).toBe("day");
    expect(faultOf({ year: 2048, month: 2, day: 29 })).toBeNull();
  });

  it("of several faults, the first is named", () => {
    expect(faultOf({ year: 2042, month: 0, day: 0 })).toBe("month");
    expect(faultOf({ year: 0, month: 0, day: 0 })).toBe("year");
  });

  it("any three numbers are judged by the rules", () => {
    forAll(datesOf(), (date) => {
      const expected = reference.faultOf(date);
      expect(faultOf(date)).toBe(expected);
    });
  });
});

describe("step 4: count before you repair", () => {
  it("valid dates and unreadable text are not counted", () => {
    expect(tally(["2041-03-25", "on request", "2044-2-29"])).toEqual([]);
  });

  it("an invalid date is counted each time it occurs", () => {
    expect(tally(["2042-00-00", "2041-03-25", "2042-00-00", "2042-00-00"])).toEqual([
      { value: "2042-00-00", count: 3 },
    ]);
  });

  it("two spellings of one date count together", () => {
    expect(tally(["2041-4-31", "soon", "2041-04-31", "2041-04-30"])).toEqual([
      { value: "2041-04-31", count: 2 },
    ]);
  });

  it("the most frequent comes first, and a tie keeps its order", () => {
    expect(tally(["2045-17-03", "9900-00-00", "2043-02-29", "9900-00-00"])).toEqual([
      { value: "9900-00-00", count: 2 },
      { value: "2045-17-03", count: 1 },
      { value: "2043-02-29", count: 1 },
    ]);
  });

  it("counts are compared as numbers", () => {
    const texts = [...Array(9).fill("2042-00-00"), ...Array(10).fill("9900-00-00")];
    expect(
      tally(texts).map(({ count }) => count),
      "the counts",
    ).toEqual([10, 9]);
  });

  it("every invalid date has a row, however many there are", () => {
    const texts = Array.from({ length: 30 }, (_, at) => `2041-04-${99 - at}`);
    expect(tally([...texts])).toEqual(texts.map((value) => ({ value, count: 1 })));
  });

  it("the sample is counted as the lesson shows", () => {
    const sample = [
      ...["2041-03-25", "2041-04-31", "9900-00-00", "2044-2-29", "2043-02-29", "9900-00-00"],
      ...["on request", "2042-00-00", "2041-4-31", "9900-00-00", "2045-17-03", "9900-00-00"],
      ...["2100-02-29", "2000-02-29", "2044-04-31", "2041-05-00"],
      ...["2041/04/31", "by 2041-04-31", "2041-04-31?"],
    ];
    expect(tally([...sample])).toEqual(reference.tally(sample));
  });

  it("any list is counted by the rules", () => {
    const invalid = [
      "2041-4-31",
      "2041-04-31",
      "2042-0-0",
      "0000-01-01",
      "2041-13-1",
      "0000-00-00",
      "0046-2-30",
    ];
    const texts = fc.constantFrom(...invalid, "2041-4-30", "", " 2042-00-00");
    forAll(
      fc.array(texts),
      (list) => {
        const expected = reference.tally(list);
        expect(tally(list)).toEqual(expected);
      },
      60,
    );
  });
});
