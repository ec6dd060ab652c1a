import { type DateParts, isValid, scanDate } from "#earlier/13-spot-invalid-dates";
import { readNamed } from "./month-names.ts";
import { readTime } from "./time.ts";

export const ORDERS = ["ymd", "dmy", "mdy", "ydm"] as const;

/** The order in which year, month and day are written. */
export type Order = (typeof ORDERS)[number];

/** A date as it was read, with whatever time followed it. */
export interface Spelling {
  date: DateParts;
  /** With the space or "T" before it. "" if there is none. */
  time: string;
  /** Null where the month has a name or a label, so that no order is needed. */
  order: Order | null;
  /** Was it written as YYYY-MM-DD and its time already? */
  isNormal: boolean;
  /** Was it eight digits with no separator, which may be any number? */
  isCompact?: boolean;
}

const NORMAL_LENGTH = "YYYY-MM-DD".length;

/** The full-width forms of ASCII's characters lie this far above them. */
const FULL_WIDTH = 0xfee0;

/** Puts ASCII for full-width characters and for every kind of dash. */
export function narrowed(text: string): string {
  if (!/[^\0-~]/.test(text)) return text;
  return text
    .replace(/[\uff01-\uff5e]/g, (char) => String.fromCharCode(char.charCodeAt(0) - FULL_WIDTH))
    .replaceAll("\u3000", " ")
    .replace(/[\u2010-\u2015\u2212]/g, "-");
}

// Each gives three numbers. Hungarian and Korean put a full stop after the last too.
const SEPARATED = /^(\d{1,4})(?:-(\d\d?)-|\/(\d\d?)\/|\. ?(\d\d?)\. ?)(\d{1,4})(?!\d)/;
const LABELLED = /^(\d{4})\s?[年년]\s?(\d\d?)\s?[月월]\s?(\d\d?)\s?[日일]/;
const COMPACT = /^\d{8}(?!\d)/;

const NORMAL = /^\d{4}-\d\d-\d\d[ -~]*$/;
const ZERO = "0".charCodeAt(0);

/** Nearly every value of a large file is YYYY-MM-DD, and this makes no strings to read one. */
function readNormal(text: string): DateParts {
  const digit = (at: number): number => text.charCodeAt(at) - ZERO;
  const pair = (at: number): number => 10 * digit(at) + digit(at + 1);
  return { year: 100 * pair(0) + pair(2), month: pair(5), day: pair(8) };
}

/** Rewrites three numbers as the one spelling that lesson 13 scans. */
function arrange(order: Order, numbers: string[]): DateParts | null {
  const part = (letter: string): string => numbers[order.indexOf(letter)];
  return scanDate(`${part("y")}-${part("m")}-${part("d")}`);
}

function spelt(order: Order, numbers: string[], time: string | null): Spelling | null {
  const date = arrange(order, numbers);
  return date === null || time === null ? null : { date, time, order, isNormal: false };
}

const isLikelyYear = (year: number): boolean => (year >= 1800 && year < 2200) || year >= 9000;

/** Eight digits such as 03042020 are more likely a day and a month, and then a year. */
function mayEndInYear(digits: string): boolean {
  const numbers = /^(\d\d)(\d\d)((?:18|19|20)\d\d|9999)/.exec(digits)?.slice(1);
  if (numbers === undefined) return false;
  const readings = [arrange("dmy", numbers), arrange("mdy", numbers)];
  return readings.some((date) => date !== null && isValid(date));
}

/** With no separator to go by, the year or else the rest must look the part. 31022020 fails both. */
function readCompact(digits: string, time: string | null, stated?: Order): Spelling | null {
  if ((stated === "dmy" || stated === "mdy") && isLikelyYear(Number(digits.slice(4)))) {
    return spelt(stated, [digits.slice(0, 2), digits.slice(2, 4), digits.slice(4)], time);
  }
  const numbers = [digits.slice(0, 4), digits.slice(4, 6), digits.slice(6)];
  const spelling = spelt(stated === "ydm" ? "ydm" : "ymd", numbers, time);
  if (spelling === null) return null;
  const { year, month, day } = spelling.date;
  if (spelling.order !== stated && mayEndInYear(digits)) return null;
  return isLikelyYear(year) || (month <= 12 && day <= 31) ? spelling : null;
}

/**
 * A year that comes first is followed by its month, unless `stated` is "ydm". One that comes last
 * needs "dmy" or "mdy".
 */
export function readSpelling(text: string, stated?: Order): Spelling | null {
  if (stated !== "ydm" && NORMAL.test(text)) {
    const time = readTime(text.slice(NORMAL_LENGTH));
    if (time !== null) return { date: readNormal(text), time, order: "ymd", isNormal: true };
  }

  const narrow = narrowed(text);
  const separated = SEPARATED.exec(narrow);
  if (separated !== null) {
    const [written, first, dashed, slashed, dotted, last] = separated;
    const rest = narrow.slice(written.length);
    const time = readTime(dotted ? rest.replace(/^\./, "") : rest);
    const yearFirst = first.length === 4;
    const order = stated?.startsWith("y") === yearFirst ? stated : "ymd";
    const spelling = spelt(order, [first, dashed ?? slashed ?? dotted, last], time);
    const isFull = dashed !== undefined && written.length === NORMAL_LENGTH && narrow === text;
    if (spelling) spelling.isNormal = isFull && order === "ymd";
    return spelling;
  }
  const labelled = LABELLED.exec(narrow);
  if (labelled !== null) {
    const rest = narrow.slice(labelled[0].length);
    const spelling = spelt("ymd", labelled.slice(1), readTime(rest.replace(/^(?=\d)/, " ")));
    return spelling && { ...spelling, order: null };
  }
  if (COMPACT.test(narrow)) {
    const spelling = readCompact(narrow.slice(0, 8), readTime(narrow.slice(8), true), stated);
    return spelling && { ...spelling, isCompact: true };
  }
  const named = readNamed(narrow);
  const time = named && readTime(named.rest.replace(/^ at /, " "));
  return named && time !== null ? { date: named.date, time, order: null, isNormal: false } : null;
}
