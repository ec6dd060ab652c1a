import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { type DateOptions, repairDate } from "./index.ts";
import { ORDERS } from "./spelling.ts";

type Order = DateOptions["order"];
const ANY_ORDER = [undefined, ...ORDERS];

describe("repairDate", () => {
  it.each([
    ["20230704T081530Z", "2023-07-04T08:15:30Z"],
    ["20230704T0815", "2023-07-04T08:15"],
    ["20230704T08-0330", "2023-07-04T08-03:30"],
    ["20230631T081530,1234+0530", "2023-06-30T08:15:30,1234+05:30"],
    ["20230704 08:15 +0100", "2023-07-04 08:15 +0100"],
    ["２０２３－０６－３１　０８：１５", "2023-06-30 08:15"],
    ["２０２３０６３１", "2023-06-30"],
    ["2023-06-30 ８:15", "2023-06-30 8:15"],
    ["2023-０6-30", "2023-06-30"],
    ["2023年6月31日8:15", "2023-06-30 8:15"],
    ["2023년 6월 31일", "2023-06-30"],
    ["2023\u221206\u221231", "2023-06-30"],
    ["2023. 06. 31. 8:15", "2023-06-30 8:15"],
  ])("writes %j as %j", (text, value) => {
    expect(repairDate(text).value).toBe(value);
  });

  it.each<[string, Order, string]>([
    ["31/06/2023 8:15", "dmy", "2023-06-30 8:15"],
    ["4. 7. 2023", "dmy", "2023-07-04"],
    ["4-7-2023", "mdy", "2023-04-07"],
    ["2023-07-04", "ydm", "2023-04-07"],
    ["2023-07-04", "dmy", "2023-07-04"],
    ["20230704", "mdy", "2023-07-04"],
    ["2023年7月4日", "ydm", "2023-07-04"],
    ["20112012", "dmy", "2012-11-20"],
    ["20112012", "ydm", "2011-12-20"],
  ])("reads %j in the order %s as %j", (text, order, value) => {
    expect(repairDate(text, { order }).value).toBe(value);
  });

  it.each<[string, Order, string]>([
    ["04/07/2023", undefined, "--order dmy or --order mdy"],
    ["04/07/2023", "ymd", "--order dmy or --order mdy"],
    ["04/07/23", "dmy", "a two-digit year, so its century"],
    ["04072023", "ymd", "not a likely date in the order ymd"],
    ["04/07/2023 or so", "dmy", "not a time"],
    ["31/12/9999", undefined, "--order"],
    ["202³-07-04", undefined, "not a date in a known form"],
  ])("does not guess at %j in the order %s", (text, order, cause) => {
    const reason = expect.stringContaining(cause);
    expect(repairDate(text, { order })).toEqual({ status: "unreadable", value: text, reason });
  });

  it.each([
    "1900-01-00",
    "1900/1/0 0:00",
    "19000100",
    "0.1.1900",
    "1/0/1900 12:00:00 AM",
    "00/00/0000 00:00",
    "00-00-00",
    "99.99.9999",
  ])("blanks the placeholder %j in any order, and under any policy", (text) => {
    for (const order of ANY_ORDER) {
      for (const policy of ["clamp", "rollover"] as const) {
        expect(repairDate(text, { order, policy }).value, order).toBeNull();
      }
    }
  });

  it.each(["\\N", "null", " NULL ", "NA", "n/a", "#N/A", "NaT", "None"])(
    "leaves %j as empty",
    (text) => {
      expect(repairDate(text)).toMatchObject({ status: "empty", value: text });
    },
  );

  it("refuses an order that it does not know", () => {
    expect(() => repairDate("", { order: "myd" as Order })).toThrow("order must be");
  });

  it("gives the same result for three numbers in whatever order they are written", () => {
    const upTo = (max: number) =>
      fc.integer({ min: 1, max }).map((n) => String(n).padStart(2, "0"));
    const year = fc.integer({ min: 1800, max: 2199 }).map(String);
    const parts = fc.record({ y: year, m: upTo(14), d: upTo(33) });
    const separator = fc.constantFrom("-", "/", ".", ". ", "");
    const property = fc.property(
      parts,
      fc.constantFrom(...ORDERS),
      separator,
      (date, order, between) => {
        const text = [...order].map((part) => date[part as "y"]).join(between);
        expect(repairDate(text, { order, policy: "clamp" }).value).toBe(
          repairDate(`${date.y}-${date.m}-${date.d}`, { policy: "clamp" }).value,
        );
      },
    );
    fc.assert(property, { seed: 14, numRuns: 1000 });
  });
});

describe("a month's name", () => {
  it.each([
    ["31-Jun-2022", "2022-06-30"],
    ["June 31, 2022", "2022-06-30"],
    ["31 JUNE 2022 8:15 pm", "2022-06-30 8:15 pm"],
    ["31SEP2022", "2022-09-30"],
    ["Sept. 3rd, 2022 at 8:15", "2022-09-03 8:15"],
    ["1st of May 2022", "2022-05-01"],
    ["Thu, 30 Feb 2024 08:15:00 GMT", "2024-02-29 08:15:00 GMT"],
    ["2022/dec/5", "2022-12-05"],
    ["0-Jan-1900", null],
  ])("lets %j be read in any order", (text, value) => {
    for (const order of ANY_ORDER) expect(repairDate(text, { order }).value).toBe(value);
  });

  it.each(["full", "medium"] as const)("is read in its %s form, for every month", (dateStyle) => {
    for (let index = 0; index < 12; index++) {
      const date = new Date(Date.UTC(2022, index, 7));
      const text = date.toLocaleDateString("en-US", { dateStyle, timeZone: "UTC" });
      expect(repairDate(text).value).toBe(date.toISOString().slice(0, 10));
    }
  });

  it.each([
    ["01 SEP 26", "two-digit year, so its century"],
    ["Sep 1, 26", "two-digit year, so its century"],
    ["1 May 2022 or so", "not a time"],
    ["May 2022", "it is not a"],
    ["1 Marathon 2022", "it is not a"],
    ["1 May 20222", "it is not a"],
  ])("does not make a date of %j", (text, cause) => {
    const reason = expect.stringContaining(cause);
    expect(repairDate(text)).toEqual({ status: "unreadable", value: text, reason });
  });
});
