import { type DateParts, isValid } from "#earlier/13-spot-invalid-dates";
import { clamp, DEFAULT_RULES, POLICIES, type Rules } from "#earlier/15-clamp-and-placeholders";
import { ORDERS, type Order, readSpelling } from "./spelling.ts";

export interface DateOptions {
  /**
   * What becomes of every invalid date. "clamp" brings the month into 1-12 and then the day into
   * that month. "rollover" carries the overflow, as `mktime` does. "null" blanks it. With none, a
   * date is clamped unless it has another reading, such as another order or another calendar.
   */
  policy?: "clamp" | "rollover" | "null";
  /** An invalid date from this year on is a placeholder. The default is 9900; null turns it off. */
  placeholderYear?: number | null;
  /** First exchange month and day, where the month is over 12 and that gives a valid date. */
  swap?: boolean;
  /** Blank any date, valid or repaired, that is more than this many years after `today`. */
  maxYearsAhead?: number;
  /** A date such as "2030-06-15". The default is the clock's, in the local time zone. */
  today?: string;
  /** The order in which year, month and day are written. With none, a date in figures must start with its year. */
  order?: "ymd" | "dmy" | "mdy" | "ydm";
}

/** Options once they are checked, with every default filled in. */
export interface Settings extends Rules {
  /** The last day that is not too far ahead. */
  horizon: DateParts | null;
  order: Order | undefined;
  /** If not, a date with another reading is left as it is. */
  isPolicyNamed: boolean;
}

const NAMES = ["policy", "placeholderYear", "swap", "maxYearsAhead", "today", "order"];

function refuse(name: string, wanted: string, value: unknown): never {
  const given = typeof value === "string" ? JSON.stringify(value) : String(value);
  throw new RangeError(`${name} must be ${wanted}, not ${given}.`);
}

function isWhole(value: number, least: number): boolean {
  return Number.isInteger(value) && value >= least && value <= 9999;
}

function readToday(today: string): DateParts {
  const date = typeof today === "string" ? readSpelling(today)?.date : undefined;
  return date && isValid(date) ? date : refuse("today", 'a valid date such as "2030-06-15"', today);
}

function readClock(): DateParts {
  const now = new Date();
  return { year: now.getFullYear(), month: now.getMonth() + 1, day: now.getDate() };
}

function horizonOf({ maxYearsAhead, today }: DateOptions): DateParts | null {
  const given = today === undefined ? null : readToday(today);
  if (maxYearsAhead === undefined) return null;
  if (!isWhole(maxYearsAhead, 0)) {
    refuse("maxYearsAhead", "a whole number from 0 to 9999", maxYearsAhead);
  }
  const start = given ?? readClock();
  return clamp({ ...start, year: start.year + maxYearsAhead });
}

/** Throws a RangeError for an unknown option or value, as a slip here would spoil every date. */
export function checkOptions(options: DateOptions): Settings {
  if (typeof options !== "object" || options === null) {
    throw new TypeError('The options must be an object, such as { policy: "rollover" }.');
  }
  const unknown = Object.keys(options).find((name) => !NAMES.includes(name));
  if (unknown !== undefined) refuse("An option", `one of ${NAMES.join(", ")}`, unknown);

  const {
    policy = DEFAULT_RULES.policy,
    placeholderYear = DEFAULT_RULES.placeholderYear,
    swap = DEFAULT_RULES.swap,
    order,
  } = options;
  if (typeof policy !== "string" || !Object.hasOwn(POLICIES, policy)) {
    refuse("policy", '"clamp", "rollover" or "null"', policy);
  }
  if (placeholderYear !== null && !isWhole(placeholderYear, 1)) {
    refuse("placeholderYear", "a year from 1 to 9999, or null", placeholderYear);
  }
  if (typeof swap !== "boolean") refuse("swap", "true or false", swap);
  if (order !== undefined && !ORDERS.includes(order)) {
    refuse("order", '"ymd", "dmy", "mdy" or "ydm"', order);
  }
  return {
    order,
    policy,
    isPolicyNamed: options.policy !== undefined,
    placeholderYear: placeholderYear ?? Infinity,
    swap,
    horizon: horizonOf(options),
  };
}
