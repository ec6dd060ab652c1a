// The ways in which programs and people write "there is no date".
import type { DateParts } from "#earlier/13-spot-invalid-dates";
import { isPlaceholder } from "#earlier/15-clamp-and-placeholders";
import { narrowed, readSpelling } from "./spelling.ts";

/** As MySQL, SQL, R, pandas and spreadsheets write a missing value. */
const MISSING = /^(?:\\N|null|\(null\)|na|<na>|#?n\/a|nan|nat|none)?$/i;

export const isEmpty = (text: string): boolean => MISSING.test(text);

/** A spreadsheet counts days from this one, so it is how an empty cell shows as a date. */
export function isDayZero({ year, month, day }: DateParts): boolean {
  return day === 0 && month === 1 && year === 1900;
}

/** Is this a placeholder whichever of its numbers is the day, as 00.00.0000 and 1/0/1900 are? */
export function isPlaceholderInAnyOrder(text: string, fromYear: number): boolean {
  if (/^0{1,4}([-/.])0{1,2}\1(?:0{1,4})$/.test(narrowed(text))) return true;
  const dayFirst = readSpelling(text, "dmy")?.date;
  if (dayFirst === undefined) return false;
  const readings = [dayFirst, { ...dayFirst, month: dayFirst.day, day: dayFirst.month }];
  return readings.some(isDayZero) || readings.every((date) => isPlaceholder(date, fromYear));
}
