// For the figures of Part III.
import { type DateParts, daysInMonth } from "#earlier/13-spot-invalid-dates";
import type { Calendar, Tone } from "./figure.ts";

const NAMES = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** The month of `date`, which must be from 1 to 12, with the day marked. */
export function calendarOf({ year, month, day }: DateParts, tone: Tone): Calendar {
  const label = `${NAMES[month - 1]} ${year}`;
  return { kind: "calendar", label, days: daysInMonth(year, month), marks: { [day]: tone } };
}

/** Such as "30 Apr". */
export function dayOf({ month, day }: DateParts): string {
  return `${day} ${NAMES[month - 1]}`;
}
