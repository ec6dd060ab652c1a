import { describe, expect, it } from "vitest";
import { daysInMonth, faultOf, scanDate, tally } from "../../exercises/13-spot-invalid-dates.ts";

describe("step 1: scan the text", () => {
  it("a date is cut into three numbers", () => {
    expect(scanDate("2041-11-25")).toEqual({ year: 2041, month: 11, day: 25 });
    expect(scanDate("0046-08-09")).toEqual({ year: 46, month: 8, day: 9 });
  });

  it("a month or a day may have one digit", () => {
    expect(scanDate("2038-7-14")).toEqual({ year: 2038, month: 7, day: 14 });
    expect(scanDate("2038-10-4")).toEqual({ year: 2038, month: 10, day: 4 });
  });

  it("the numbers need not make sense", () => {
    expect(scanDate("2042-00-00")).toEqual({ year: 2042, month: 0, day: 0 });
    expect(scanDate("9999-99-99")).toEqual({ year: 9999, month: 99, day: 99 });
  });

  it("text of another shape is unreadable", () => {
    expect(scanDate("on request")).toBeNull();
    expect(scanDate("")).toBeNull();
    expect(scanDate("05/06/2041")).toBeNull();
    expect(scanDate("41-06-05")).toBeNull();
    expect(scanDate("2041-06")).toBeNull();
    expect(scanDate("2041-006-05")).toBeNull();
  });

  it("nothing may stand before or after the date", () => {
    expect(scanDate("12041-06-05")).toBeNull();
    expect(scanDate("2041-06-051")).toBeNull();
    expect(scanDate("2041-06-05 or so")).toBeNull();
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
    expect(faultOf({ year: 2043, month: 2, day: 29 })).toBe("day");
    expect(faultOf({ year: 2044, month: 2, day: 29 })).toBeNull();
  });

  it("of several faults, the first is named", () => {
    expect(faultOf({ year: 2042, month: 0, day: 0 })).toBe("month");
    expect(faultOf({ year: 0, month: 0, day: 0 })).toBe("year");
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
    expect(tally(["2041-4-31", "2041-04-31"])).toEqual([{ value: "2041-04-31", count: 2 }]);
  });

  it("the most frequent comes first, and a tie keeps its order", () => {
    expect(tally(["2045-17-03", "9900-00-00", "2043-02-29", "9900-00-00"])).toEqual([
      { value: "9900-00-00", count: 2 },
      { value: "2045-17-03", count: 1 },
      { value: "2043-02-29", count: 1 },
    ]);
  });
});
