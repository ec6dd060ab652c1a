import { isValid } from "#earlier/13-spot-invalid-dates";
import { checkOptions, type DateOptions } from "./options.ts";
import { type DateRepair, repairWith } from "./repair.ts";
import { readSpelling } from "./spelling.ts";

export type { DateOptions, DateRepair };

function assertText(text: string): void {
  if (typeof text !== "string") throw new TypeError('A date must be a string, as "2020-06-30" is.');
}

/**
 * Is this a date that the Gregorian calendar has? It reads 2020-06-30, 2020/6/30, 2020.6.30,
 * 20200630 and 30 June 2020. A time may follow, and is not checked.
 */
export function isValidDate(text: string): boolean {
  assertText(text);
  const spelling = readSpelling(text.trim());
  return spelling !== null && isValid(spelling.date);
}

/**
 * Turns a date into a valid YYYY-MM-DD or null, and says what it did and why. It never guesses:
 * 03/04/2020 is read only if its `order` is given, and 2020-25-03 is changed only under a named
 * `policy`. A wrong option throws a RangeError.
 *
 * @example
 * repairDate("2057-09-31");
 * // { status: "repaired", value: "2057-09-30", reason: "clamped: that month has only 30 days" }
 */
export function repairDate(text: string, options: DateOptions = {}): DateRepair {
  assertText(text);
  const settings = checkOptions(options);
  return repairWith(text, readSpelling(text.trim(), settings.order), settings);
}
