// Calendars whose dates are written like Gregorian ones, and are known by their years.
import { type DateParts, isValid } from "#earlier/13-spot-invalid-dates";

export type OtherCalendar = "Persian or Islamic" | "Thai Buddhist";

/** Thai years are the Gregorian ones with this added, so other numbers are leap years. */
const THAI_OFFSET = 543;

/** The calendar in which this would be a valid date from about 1900 to 2100, if there is one. */
export function otherCalendarOf({ year, month, day }: DateParts): OtherCalendar | undefined {
  if (year >= 1280 && year < 1500) {
    // Persian months have 31 days for half the year, and then at most 30, as Islamic ones do.
    const fits = month >= 1 && month <= 12 && day >= 1 && day <= (month <= 6 ? 31 : 30);
    return fits ? "Persian or Islamic" : undefined;
  }
  if (year < 2440 || year >= 2650) return undefined;
  return isValid({ year: year - THAI_OFFSET, month, day }) ? "Thai Buddhist" : undefined;
}
