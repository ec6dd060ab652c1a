import { type DateParts, isValid, scanDate } from "../13-spot-invalid-dates.ts";

/** A date as it was read, with whatever time followed it. */
export interface Spelling {
  date: DateParts;
  /** Exactly as written, with the space or "T" before it. "" if there is none. */
  time: string;
}

// Both give the year, the separator, the month and the day.
const SEPARATED = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)(?!\d)/;
const COMPACT = /^(\d{4})()(\d\d)(\d\d)(?!\d)/;

const CLOCK = String.raw`(?:(?:T|,?\s+)\d\d?:\d\d(?::\d\d)?|T\d\d(?:\d\d){0,2})(?:[.,]\d+)?`;
const HALF_DAY = String.raw`(?:\s?[ap]\.?m\.?)?`;
const ZONE = String.raw`(?:\s?[a-z]{1,5})?(?:\s?[+-]\d\d?(?::?\d\d)?)?(?:\[[\w/+-]+\])?`;
const TIME = new RegExp(`^${CLOCK}${HALF_DAY}${ZONE}$`, "i");

/** Eight digits such as 03042020 are more likely a day and a month, and then a year. */
function mayEndInYear(text: string): boolean {
  const match = /^(\d\d)(\d\d)((?:18|19|20)\d\d|9999)/.exec(text);
  if (match === null) return false;
  const [first, second, year] = match.slice(1).map(Number);
  return (
    isValid({ year, month: first, day: second }) || isValid({ year, month: second, day: first })
  );
}

/** With no separator to go by, the year or else the rest must look the part. 31022020 fails both. */
function mayStartWithYear({ year, month, day }: DateParts): boolean {
  return (year >= 1800 && year < 2200) || year >= 9000 || (month <= 12 && day <= 31);
}

/** Reads any year-first spelling, by rewriting it as the one that lesson 13 scans. */
export function readSpelling(text: string): Spelling | null {
  const plain = scanDate(text);
  if (plain !== null) return { date: plain, time: "" };

  const match = SEPARATED.exec(text) ?? COMPACT.exec(text);
  if (match === null) return null;
  const [written, year, separator, month, day] = match;
  const date = scanDate(`${year}-${month}-${day}`);
  if (date === null) return null;
  if (separator === "" && (mayEndInYear(text) || !mayStartWithYear(date))) return null;
  const time = text.slice(written.length);
  return time === "" || TIME.test(time) ? { date, time } : null;
}

/** Is `text`, which gave this spelling, YYYY-MM-DD and its time, with no space around it? */
export function isNormal(text: string, { time }: Spelling): boolean {
  const isFull = text.length - time.length === "YYYY-MM-DD".length;
  return isFull && text[4] === "-" && text[7] === "-" && text === text.trim();
}

/** Near misses, each with the cause to name. The first that matches is the one. */
const CAUSES: [RegExp, string][] = [
  [/^\d\d?[-/.]\d\d?[-/.]\d/, "it does not start with a four-digit year, so its order is unknown"],
  [/^\d{8}$/, "its year could be the first four digits or the last four"],
  [/^\d{4}([-/.]\d\d?)?$/, "it needs a year, a month and a day"],
  [/^\d{9,}$/, "it has more digits than a date, and no space or T before a time"],
  [/^"|"$/, "it has a quote in it, as when a space stands before a quoted cell"],
  [/^\d+(\.\d+)?$/, "it is a number, perhaps a spreadsheet's count of days"],
  [/^\d{4}([-/.])\d\d?\1\d\d?\D/, "what follows the date is not a time"],
  [/^\d+([-/.])\d+\1\d+$/, "it needs four digits, then one or two, then one or two"],
];

/** Why `readSpelling` refused this text. */
export function whyUnreadable(text: string): string {
  const cause = CAUSES.find(([pattern]) => pattern.test(text));
  return cause?.[1] ?? "it is not a year-first date such as 2020-06-30";
}
