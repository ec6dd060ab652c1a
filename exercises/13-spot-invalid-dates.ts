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
  // Step 1: Match four digits, then one or two, then one or two.
  todo(1);
}

/** The length of a month, which must be from 1 to 12. */
export function daysInMonth(year: number, month: number): number {
  // Step 2: Look the month up, but give February 29 days in a leap year.
  todo(2);
}

/** The first part that is out of range, or null for a valid date. */
export function faultOf({ year, month, day }: DateParts): Fault | null {
  // Step 3: Check the year, then the month, then the day.
  todo(3);
}

/** Counts each invalid date among `texts`, the most frequent first. */
export function tally(texts: string[]): Count[] {
  // Step 4: Count in a Map, under formatDate's spelling. Then sort.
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
