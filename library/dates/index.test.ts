import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import { type DateOptions, isValidDate, repairDate } from "./index.ts";

const POLICIES = ["clamp", "rollover", "null"] as const;

// The invalid dates of the openva/crump thread, with slott56's results: rolled over, and clamped.
const PUBLISHED = [
  ["2020-06-31", "2020-07-01", "2020-06-30"],
  ["2025-00-00", "2024-11-30", "2025-01-01"],
  ["2032-21-31", "2033-10-01", "2032-12-31"],
  ["2034-06-31", "2034-07-01", "2034-06-30"],
  ["2037-01-00", "2036-12-31", "2037-01-01"],
  ["2037-16-54", "2038-05-24", "2037-12-31"],
  ["2046-02-29", "2046-03-01", "2046-02-28"],
  ["2047-04-31", "2047-05-01", "2047-04-30"],
  ["2049-00-00", "2048-11-30", "2049-01-01"],
  ["2050-02-29", "2050-03-01", "2050-02-28"],
  ["2050-18-01", "2051-06-01", "2050-12-01"],
  ["2053-00-00", "2052-11-30", "2053-01-01"],
  ["2054-12-00", "2054-11-30", "2054-12-01"],
  ["2054-12-34", "2055-01-03", "2054-12-31"],
  ["2055-12-32", "2056-01-01", "2055-12-31"],
  ["2057-09-31", "2057-10-01", "2057-09-30"],
  ["2075-13-21", "2076-01-21", "2075-12-21"],
  ["9900-00-00", "9899-11-30", null],
  ["9999-00-99", "9999-03-09", null],
] as const;

describe("repairDate", () => {
  afterEach(() => vi.useRealTimers());

  it.each(PUBLISHED)("gives the published results for %s", (text, rolled, clamped) => {
    expect(repairDate(text, { policy: "rollover", placeholderYear: null }).value).toBe(rolled);
    expect(repairDate(text, { policy: "clamp" }).value).toBe(clamped);
  });

  it.each<[string, DateOptions, string]>([
    ["07/19/2031", { order: "dmy" }, "--order mdy for all the dates, or --swap"],
    ["19/07/2031", { order: "mdy" }, "--order dmy"],
    ["2031-07-19", { order: "ydm" }, "--order ymd"],
    ["2031-19-07 8:15", { order: "dmy" }, "--order ydm"],
    ["2031-30-02", { swap: true }, "--order ydm"],
    ["2031-19-40", {}, "no month 19. To change it all the same, use --policy"],
    ["2031年19月7日", {}, "no month 19. To change"],
    ["20314455", {}, "a mere number"],
    ["20310077", {}, "a mere number"],
    ["1399/04/31", {}, "Persian"],
    ["30.02.1445", { order: "dmy" }, "Islamic"],
    ["29 Feb 2563", { maxYearsAhead: 1 }, "Thai Buddhist"],
    ["01090229", {}, "Minguo"],
    ["5781-02-30", {}, "Hebrew"],
  ])("leaves %j under %j, unless a policy is named", (text, options, cause) => {
    const reason = expect.stringContaining(cause);
    expect(repairDate(text, options)).toEqual({ status: "unreadable", value: text, reason });
    for (const policy of POLICIES) {
      expect(repairDate(text, { ...options, policy }).status).toMatch(/repaired|blanked/);
    }
  });

  it.each([
    ["1399-11-31", "1399-11-30"],
    ["2562-02-29", "2562-02-28"],
    ["2031-00-00", "2031-01-01"],
    ["20310431", "2031-04-30"],
    ["9999-99-99", null],
  ])("needs no policy for %j, which has no other reading", (text, value) => {
    expect(repairDate(text).value).toBe(value);
  });

  it.each<[string, DateOptions, string, string | null, string]>([
    ["2013-02-02", {}, "valid", "2013-02-02", "valid"],
    ["2013-2-2", {}, "valid", "2013-02-02", "normalised"],
    ["2013-02-2 ", {}, "valid", "2013-02-02", "normalised"],
    ["2013/02/02", {}, "valid", "2013-02-02", "normalised"],
    ["2013-02-02 9:30", {}, "valid", "2013-02-02 9:30", "valid"],
    ["9999-12-31", {}, "valid", "9999-12-31", "valid"],
    [" ", {}, "empty", " ", "empty"],
    ["0046-02-30", {}, "repaired", "0046-02-28", "clamped: that month has only 28 days"],
    [
      "2041-03-00",
      { policy: "rollover" },
      "repaired",
      "2041-02-28",
      "rolled over: there is no day 0",
    ],
    ["2041-13-01", { policy: "null" }, "blanked", null, "blanked: there is no month 13"],
    [
      "2050-18-01",
      { swap: true },
      "repaired",
      "2050-01-18",
      "month and day swapped: there is no month 18",
    ],
    [
      "3000-00-00",
      { placeholderYear: 3000 },
      "blanked",
      null,
      "a placeholder: there is no month 0",
    ],
    ["0000-00-00", { placeholderYear: null }, "blanked", null, "a placeholder: there is no year 0"],
    [
      "0000-05-05",
      {},
      "blanked",
      null,
      "its repair is outside the years 1-9999: there is no year 0",
    ],
  ])("says what it does with %j under %j", (text, options, status, value, reason) => {
    expect(repairDate(text, options)).toEqual({ status, value, reason });
  });

  it.each(["2020/06/31", "2020.6.31", "20200631", " 2020-06-31\u00a0"])("reads %j", (text) => {
    expect(repairDate(text).value).toBe("2020-06-30");
  });

  it.each([
    " 9:05",
    " 14:30:00",
    "T14:30:00.250Z",
    "T14:30+05:30",
    " 14:30:00 +0100",
    " 14:30:00+00",
    " 14:30 UTC",
    ", 2:30\u202fPM",
    "T143000Z",
  ])("keeps the time %j, unless the date is blanked", (time) => {
    expect(repairDate(`2020/06/31${time}`).value).toBe(`2020-06-30${time}`);
    expect(repairDate(`99999999${time}`).value).toBeNull();
  });

  it.each([
    ["03/04/2020", "order is unknown"],
    ["20-06-31", "a two-digit year"],
    ["7-06-30", "a one- or two-digit year"],
    ["207-06-30", "three digits"],
    ["207-06-30 08:15:00", "three digits"],
    ["30/06/207", "three digits"],
    ["20200630081500.0", "A timestamp needs a T"],
    ["20200630 081500", "not a time in a known form"],
    ["2020:06:30 08:15:00", "need - or / or ."],
    ["03042020 08:15", "first four digits or the last four"],
    ["1234567", "a number, and not a date"],
    ["03042020", "first four digits or the last four"],
    ["20122011", "first four digits or the last four"],
    ["31129999", "first four digits or the last four"],
    ["20129999", "first four digits or the last four"],
    ["31022020", "first four digits or the last four"],
    ["01011850", "first four digits or the last four"],
    ["12345678", "not a likely date"],
    ["202006311200", "more digits than a date"],
    ['"2020-06-31"', "a quote"],
    ["2020-06", "a year, a month and a day"],
    ["44012", "a number"],
    ["2020-06-31 or later", "not a time"],
    ["2020-06-99999999999999999999", "one or two"],
    ["12020-06-01", "four digits"],
    ["2020-06/31", "two different separators"],
    ["30 juin 2020", "not a date in a known form"],
  ])("does not guess at %j", (text, cause) => {
    const reason = expect.stringContaining(cause);
    expect(repairDate(text)).toEqual({ status: "unreadable", value: text, reason });
    expect(isValidDate(text)).toBe(false);
  });

  it("blanks what lies past the horizon, to the day", () => {
    const options = { maxYearsAhead: 10, today: "2028-02-29" };
    const values = ["2038-02-28", "2038-02-31", "2038-03-01", "2039-00-00", "1066-10-14"].map(
      (text) => repairDate(text, options).value,
    );
    expect(values).toEqual(["2038-02-28", "2038-02-28", null, null, "1066-10-14"]);
    expect(repairDate("2038-03-01", options).reason).toBe("too far ahead: after 2038-02-28");
  });

  it("counts from the clock when it is given no day", () => {
    vi.setSystemTime(new Date(2030, 5, 15, 23, 59));
    expect(repairDate("2030-06-15", { maxYearsAhead: 0 }).status).toBe("valid");
    expect(repairDate("2030-06-16", { maxYearsAhead: 0 }).status).toBe("blanked");
  });

  it.each([
    [{ policy: "toString" }, "policy must be"],
    [{ policy: null }, "policy must be"],
    [{ placeholderYear: "9900" }, "placeholderYear must be"],
    [{ maxYearsAhead: -1 }, "maxYearsAhead must be"],
    [{ maxYearsAhead: Number.NaN }, "maxYearsAhead must be"],
    [{ today: "2030-02-30" }, "today must be"],
    [{ swap: "no" }, "swap must be"],
    [{ polcy: "null" }, '"polcy"'],
    ["rollover", "must be an object"],
  ])("refuses the options %j", (options, message) => {
    expect(() => repairDate("2020-01-01", options as DateOptions)).toThrow(message);
  });

  it("refuses what is not a string", () => {
    expect(() => repairDate(20200631 as never)).toThrow("must be a string");
  });
});

describe("for any three numbers", () => {
  const seeded = { seed: 13, numRuns: 3000 };
  const upTo = (max: number) => fc.integer({ min: 0, max });
  const parts = fc.tuple(
    fc.oneof(upTo(9999), fc.constantFrom(0, 1, 99, 1900, 2000, 9899, 9900, 9999)),
    fc.oneof(upTo(13), upTo(99)),
    fc.oneof(upTo(32), upTo(99)),
  );
  const rules = {
    policy: fc.constantFrom(...POLICIES),
    placeholderYear: fc.constantFrom(null, 2000, 9900),
    swap: fc.boolean(),
  };
  const anyOptions = fc.record({
    ...rules,
    maxYearsAhead: fc.option(upTo(9999), { nil: undefined, freq: 2 }),
    today: fc.constant("2028-02-29"),
  });
  const spell = ([year, month, day]: number[]) =>
    `${String(year).padStart(4, "0")}-${month}-${day}`;

  /** JavaScript's own calendar, which rolls over, is the independent judge. */
  function byDate([year, month, day]: number[]) {
    const date = new Date(0);
    date.setUTCFullYear(year, month - 1, day);
    const inRange = date.getUTCFullYear() >= 1 && date.getUTCFullYear() <= 9999;
    const value = inRange ? date.toISOString().slice(0, 10) : null;
    return {
      value,
      valid: inRange && date.getUTCMonth() + 1 === month && date.getUTCDate() === day,
    };
  }

  it("the result is valid or null, and a second repair changes nothing", () => {
    const property = fc.property(parts, anyOptions, (date, options) => {
      const { value } = repairDate(spell(date), options);
      if (value === null) return;
      expect(byDate(value.split("-").map(Number))).toEqual({ value, valid: true });
      expect(repairDate(value, options)).toEqual({ status: "valid", value, reason: "valid" });
    });
    fc.assert(property, seeded);
  });

  it("a valid date is known for one, and keeps its value", () => {
    const property = fc.property(parts, fc.record(rules), (date, options) => {
      const { value, valid } = byDate(date);
      expect(isValidDate(spell(date))).toBe(valid);
      if (valid) expect(repairDate(spell(date), options)).toMatchObject({ status: "valid", value });
    });
    fc.assert(property, seeded);
  });

  it("rolling over agrees with Date", () => {
    const property = fc.property(parts, (date) => {
      const { value } = repairDate(spell(date), { policy: "rollover", placeholderYear: null });
      expect(value).toBe(byDate(date).value);
    });
    fc.assert(property, seeded);
  });
});
