import { NAMED_WITH_SHORT_YEAR, readNamed } from "./month-names.ts";
import { narrowed, type Order } from "./spelling.ts";
import { readTime } from "./time.ts";

const NO_TIME = "what follows the date is not a time in a known form, such as 09:30:00";
const NO_CENTURY = "so its century is unknown. Export it with four-digit years";

/** Near misses, each with the cause to name. The first that matches is the one. */
const CAUSES: [RegExp, string][] = [
  [NAMED_WITH_SHORT_YEAR, `it has a two-digit year, ${NO_CENTURY}`],
  [/^\d{4}([-/.]\d\d?)?$/, "it needs a year, a month and a day"],
  [/^\d{5}([.,]\d+)?$/, "it is a number, perhaps a spreadsheet's count of days"],
  [/^\d{9,}([.,]\d+)?$/, "it has more digits than a date. A timestamp needs a T before its time"],
  [/^-?\d+(\.\d+)?$/, "it is a number, and not a date"],
  [/^"|"$/, "it has a quote in it, as when a space stands before a quoted cell"],
  [/^\d{4}([:_ ])\d\d?\1\d/, "its year, month and day need - or / or . between them"],
  [/^\d+[-/.]\d+[-/.]\d/, "it has two different separators"],
];

function whyNotThreeNumbers([first, middle, last]: string[], stated?: Order): string {
  const mayEndInYear = stated === "dmy" || stated === "mdy";
  const [year, other] = first.length > 2 ? [first, last] : [last, first];
  if (middle.length > 2 || other.length > 2) return "its month and day need one or two digits each";
  if (year.length <= 2) {
    const isTwo = last.length === 2 && (first.length === 2 || mayEndInYear);
    return `it has a ${isTwo ? "" : "one- or "}two-digit year, ${NO_CENTURY}`;
  }
  if (year.length === 3) return "its year has three digits, and needs four";
  if (year.length > 4) return "its year has more than four digits";
  if (year === first || mayEndInYear) return NO_TIME;
  return "it does not start with its year, so its order is unknown. State it with --order dmy or --order mdy";
}

/** Why `readSpelling` refused this text. */
export function whyUnreadable(text: string, stated?: Order): string {
  const narrow = narrowed(text);
  const three = /^(\d+)([-/.]) ?(\d+)\2 ?(\d+)/.exec(narrow);
  if (three) return whyNotThreeNumbers([three[1], three[3], three[4]], stated);
  if (/^\d{8}(?![\d.])/.test(narrow)) {
    if (readTime(narrow.slice(8)) === null) return NO_TIME;
    if (stated) return `its eight digits are not a likely date in the order ${stated}`;
    if (!/^\d{4}(?:18|19|20|99)/.test(narrow)) return "its eight digits are not a likely date";
    return "its year could be the first four digits or the last four. State which with --order";
  }
  if (readNamed(narrow)) return NO_TIME;
  const cause = CAUSES.find(([pattern]) => pattern.test(narrow))?.[1];
  return cause ?? "it is not a date in a known form, such as 2020-06-30 or 30 June 2020";
}
