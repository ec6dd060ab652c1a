/** Three numbers that claim to be a date. January is month 1. */
export interface DateParts {
  year: number;
  month: number;
  day: number;
}

/** The part that makes a date invalid. */
export type Fault = "year" | "month" | "day";

export interface Count {
  value: string;
  count: number;
}

/** The days in each month of a year that is not a leap year. */
export const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** Cuts year-month-day into its numbers. Any other text gives null. */
export function scanDate(text: string): DateParts | null {
  // #region scanDate
  // Step 1: Read the three numbers, whether or not they make sense.
  const match = /^(\d{4})-(\d\d?)-(\d\d?)$/.exec(text);
  if (match === null) return null;
  return {
    year: Number(match[1]),
    month: Number(match[2]),
    day: Number(match[3]),
  };
  // #endregion
}

/** The length of a month, which must be from 1 to 12. */
export function daysInMonth(year: number, month: number): number {
  // #region daysInMonth
  // Step 2: Say how many days this month has in this year.
  if (month === 2 && isLeapYear(year)) return 29;
  return MONTH_LENGTHS[month - 1];
}

function isLeapYear(year: number): boolean {
  if (year % 100 === 0) return year % 400 === 0;
  return year % 4 === 0;
  // #endregion
}

/** The first part that is out of range, or null for a valid date. */
export function faultOf({ year, month, day }: DateParts): Fault | null {
  // #region faultOf
  // Step 3: Name the first part of this date that is out of range, if any.
  if (year < 1 || year > 9999) return "year";
  if (month < 1 || month > 12) return "month";
  if (day < 1 || day > daysInMonth(year, month)) return "day";
  return null;
  // #endregion
}

/** Counts each invalid date among `texts`, the most frequent first. */
export function tally(texts: string[]): Count[] {
  // #region tally
  // Step 4: List each invalid date once, however it is spelt, with its count.
  const counts = new Map<string, number>();
  for (const text of texts) {
    const date = scanDate(text);
    if (date === null || isValid(date)) continue;
    const value = formatDate(date);
    counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  return byFrequency(counts);
  // #endregion
}

/** Is this a day that the calendar has? */
export function isValid(date: DateParts): boolean {
  return faultOf(date) === null;
}

/** Writes a date, valid or not, as YYYY-MM-DD. */
export function formatDate({ year, month, day }: DateParts): string {
  return `${pad(year, 4)}-${pad(month, 2)}-${pad(day, 2)}`;
}

/** Lists the largest count first. Equal counts keep their order. */
export function byFrequency(counts: Map<string, number>): Count[] {
  const list = Array.from(counts, ([value, count]) => ({ value, count }));
  return list.sort((a, b) => b.count - a.count);
}

function pad(number: number, width: number): string {
  if (number < 0) return `-${pad(-number, width)}`;
  return String(number).padStart(width, "0");
}
