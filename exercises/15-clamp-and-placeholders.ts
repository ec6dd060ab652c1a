import {
  type DateParts,
  daysInMonth,
  isValid,
} from "#earlier/13-spot-invalid-dates";
import { rollOver } from "#earlier/14-roll-over";
import { todo } from "#given/todo";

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
  // Step 1: Hold the month and the day within their limits. Keep the year.
  todo(1);
}

/** Was this typed to mean "there is no date"? */
export function isPlaceholder(date: DateParts, fromYear: number): boolean {
  // Step 2: Say whether this date is a placeholder.
  todo(2);
}

/** Exchanges month and day, or gives null if that would not explain the slip. */
export function swap({ year, month, day }: DateParts): DateParts | null {
  // Step 3: Exchange month and day, if the day was clearly typed first.
  todo(3);
}

/** Gives a valid date or null, and says what was done to get it. */
export function repair(date: DateParts, rules: Rules): Repair {
  // Step 4: Take the action that fits the date, and say which it was.
  todo(4);
}
