import { type DateParts, daysInMonth, faultOf, formatDate } from "#earlier/13-spot-invalid-dates";
import { type Repair, repair, swap } from "#earlier/15-clamp-and-placeholders";
import { otherCalendarOf } from "./calendars.ts";
import { isDayZero, isEmpty, isPlaceholderInAnyOrder } from "./no-date.ts";
import type { Settings } from "./options.ts";
import type { Order, Spelling } from "./spelling.ts";
import { whyUnreadable } from "./unreadable.ts";

/** What was done to one value, and why. */
export interface DateRepair {
  /**
   * "valid": at most its spelling changed. "repaired": it became another, valid date.
   * "blanked": it became null. "unreadable" and "empty": it is left as it was. A date that is
   * in doubt, because it has another reading, counts as unreadable.
   */
  status: "valid" | "repaired" | "blanked" | "unreadable" | "empty";
  /** YYYY-MM-DD and any time that followed; null if blanked; otherwise the text as given. */
  value: string | null;
  /** For people to read, so its wording may change. */
  reason: string;
}

/** Why a date is invalid, in words. */
function describeFault(date: DateParts): string {
  const fault = faultOf(date);
  if (fault === "year" || fault === "month") return `there is no ${fault} ${date[fault]}`;
  if (date.day === 0) return "there is no day 0";
  return `that month has only ${daysInMonth(date.year, date.month)} days`;
}

function describeAction(action: Repair["action"], { policy }: Settings): string {
  if (action === "placeholder") return "a placeholder";
  if (action === "swapped") return "month and day swapped";
  if (action === "mended") return policy === "clamp" ? "clamped" : "rolled over";
  return policy === "null" ? "blanked" : "its repair is outside the years 1-9999";
}

const EXCHANGED: Record<Order, Order> = { ymd: "ydm", ydm: "ymd", dmy: "mdy", mdy: "dmy" };
const NAME_A_POLICY = "To change it all the same, use --policy clamp, rollover or null";

/** If this invalid date has another reading, what that is, and which option would deal with it. */
function doubtAbout({ date, order, isCompact }: Spelling): string | undefined {
  const { month, day } = date;
  if (order && month > 12 && month <= 31 && day >= 1 && day <= 12) {
    const alone = swap(date) ? ", or --swap for such dates alone" : "";
    return `It may be in the other order: use --order ${EXCHANGED[order]} for all the dates${alone}`;
  }
  if (isCompact && (month > 12 || day > 31)) return `It may be a mere number. ${NAME_A_POLICY}`;
  if (month > 12) return NAME_A_POLICY;
  const calendar = otherCalendarOf(date);
  return calendar && `It is a valid date in the ${calendar} calendar. ${NAME_A_POLICY}`;
}

function isAfter(a: DateParts, b: DateParts): boolean {
  return (a.year - b.year || a.month - b.month || a.day - b.day) > 0;
}

function judgeUnread(text: string, { placeholderYear, order }: Settings): DateRepair {
  const trimmed = text.trim();
  if (isEmpty(trimmed)) return { status: "empty", value: text, reason: "empty" };
  if (isPlaceholderInAnyOrder(trimmed, placeholderYear)) {
    return { status: "blanked", value: null, reason: "a placeholder, in any order" };
  }
  return { status: "unreadable", value: text, reason: whyUnreadable(trimmed, order) };
}

/**
 * `repairDate` for a caller that has many values, and so checks its options once. `spelling` is
 * what `readSpelling` made of the text.
 */
export function repairWith(
  text: string,
  spelling: Spelling | null,
  settings: Settings,
): DateRepair {
  if (spelling === null) return judgeUnread(text, settings);
  const { year, month, day } = spelling.date;
  // A spreadsheet's empty date is known in either order, whichever one the user has stated.
  if (
    isDayZero(spelling.date) ||
    (spelling.order && spelling.order !== "ymd" && isDayZero({ year, month: day, day: month }))
  ) {
    return { status: "blanked", value: null, reason: "a placeholder: a spreadsheet's empty date" };
  }

  const { action, date } = repair(spelling.date, settings);
  const isGuess = !settings.isPolicyNamed && (action === "mended" || action === "blanked");
  const doubt = isGuess && doubtAbout(spelling);
  if (doubt) {
    return {
      status: "unreadable",
      value: text,
      reason: `${describeFault(spelling.date)}. ${doubt}`,
    };
  }
  // The result is what is judged, or a second repair could blank what the first had made.
  if (date && settings.horizon && isAfter(date, settings.horizon)) {
    const reason = `too far ahead: after ${formatDate(settings.horizon)}`;
    return { status: "blanked", value: null, reason };
  }
  // Most values are right as they stand, and writing each out again would be the slowest step.
  if (action === "kept" && spelling.isNormal && text === text.trim())
    return { status: "valid", value: text, reason: "valid" };
  const value = date && formatDate(date) + spelling.time;
  if (action === "kept") return { status: "valid", value, reason: "normalised" };
  const reason = `${describeAction(action, settings)}: ${describeFault(spelling.date)}`;
  return { status: date ? "repaired" : "blanked", value, reason };
}
