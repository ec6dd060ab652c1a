import { todo } from "#given/todo";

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
  // Step 1: Read the three numbers, whether or not they make sense.
  todo(1);
}

/** The length of a month, which must be from 1 to 12. */
export function daysInMonth(year: number, month: number): number {
  // Step 2: Say how many days this month has in this year.
  todo(2);
}

/** The first part that is out of range, or null for a valid date. */
export function faultOf({ year, month, day }: DateParts): Fault | null {
  // Step 3: Name the first part of this date that is out of range, if any.
  todo(3);
}

/** Counts each invalid date among `texts`, the most frequent first. */
export function tally(texts: string[]): Count[] {
  // Step 4: List each invalid date once, however it is spelt, with its count.
  todo(4);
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
