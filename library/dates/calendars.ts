// Calendars whose dates are written like Gregorian ones, and are known by their years.
import { type DateParts, daysInMonth } from "#earlier/13-spot-invalid-dates";

type MonthLength = (year: number, month: number) => number;

/** Each has its years from about 1900 to 2100, and the most days that one of its months can have. */
const CALENDARS: [name: string, first: number, last: number, length: MonthLength][] = [
  ["Taiwanese Minguo", 1, 189, (year, month) => daysInMonth(year + 1911, month)],
  ["Persian or Islamic", 1280, 1499, (_, month) => (month <= 6 ? 31 : 30)],
  ["Thai Buddhist", 2440, 2649, (year, month) => daysInMonth(year - 543, month)],
  ["Hebrew", 5660, 5860, () => 30],
];

/** The name of the calendar in which this would be a valid date, if there is one. */
export function otherCalendarOf({ year, month, day }: DateParts): string | undefined {
  if (month < 1 || month > 12 || day < 1) return undefined;
  return CALENDARS.find(
    ([, first, last, length]) => year >= first && year <= last && day <= length(year, month),
  )?.[0];
}
