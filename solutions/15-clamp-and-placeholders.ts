import {
  type DateParts,
  daysInMonth,
  isValid,
} from "#earlier/13-spot-invalid-dates";
import { rollOver } from "#earlier/14-roll-over";

export type Policy = "clamp" | "rollover" | "null";

export interface Rules {
  policy: Policy;
  /** An invalid date whose year is at least this is a placeholder. */
  placeholderYear: number;
  swap: boolean;
}

/** What was done to a date, and what is left of it. */
export interface Repair {
  action: "kept" | "placeholder" | "swapped" | "mended" | "blanked";
  date: DateParts | null;
}

/** The choices that `offside dates --policy clamp` makes. */
export const DEFAULT_RULES: Rules = {
  policy: "clamp",
  placeholderYear: 9900,
  swap: false,
};

/** What each policy makes of an invalid date. */
export const POLICIES: Record<Policy, (date: DateParts) => DateParts | null> = {
  clamp,
  rollover: rollOver,
  null: () => null,
};

/** Moves the month and the day to the nearest that exist. */
export function clamp(date: DateParts): DateParts {
  // #region clamp
  // Step 1: Hold the month and the day within their limits. Keep the year.
  const month = within(date.month, 1, 12);
  const day = within(date.day, 1, daysInMonth(date.year, month));
  return { year: date.year, month, day };
}

function within(number: number, low: number, high: number): number {
  return Math.min(Math.max(number, low), high);
  // #endregion
}

/** Was this typed to mean "there is no date"? */
export function isPlaceholder(date: DateParts, fromYear: number): boolean {
  // #region isPlaceholder
  // Step 2: Say whether this date is a placeholder.
  if (date.year === 0 && date.month === 0 && date.day === 0) return true;
  return date.year >= fromYear && !isValid(date);
  // #endregion
}

/** Exchanges month and day, or gives null if that would not explain the slip. */
export function swap({ year, month, day }: DateParts): DateParts | null {
  // #region swap
  // Step 3: Exchange month and day, if the day was clearly typed first.
  const swapped = { year, month: day, day: month };
  return month > 12 && isValid(swapped) ? swapped : null;
  // #endregion
}

/** Gives a valid date or null, and says what was done to get it. */
export function repair(date: DateParts, rules: Rules): Repair {
  // #region repair
  // Step 4: Take the action that fits the date, and say which it was.
  if (isValid(date)) return { action: "kept", date };
  if (isPlaceholder(date, rules.placeholderYear)) {
    return { action: "placeholder", date: null };
  }
  const swapped = rules.swap ? swap(date) : null;
  if (swapped !== null) return { action: "swapped", date: swapped };
  const mended = POLICIES[rules.policy](date);
  // A policy can leave the year out of range, so its result is checked too.
  if (mended !== null && isValid(mended)) {
    return { action: "mended", date: mended };
  }
  return { action: "blanked", date: null };
  // #endregion
}
