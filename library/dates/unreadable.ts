import { NAMED_WITH_SHORT_YEAR, readNamed } from "./month-names.ts";
import { narrowed, type Order } from "./spelling.ts";

const NAME_THE_ORDER = "State it with --order dmy or --order mdy";

const SHORT_YEAR = /^\d\d?[-/.] ?\d\d?[-/.] ?\d\d?(?!\d)/;

/** Near misses, each with the cause to name. The first that matches is the one. */
const CAUSES: [RegExp, string][] = [
  [/^\d{4}([-/.]\d\d?)?$/, "it needs a year, a month and a day"],
  [/^\d{9,}$/, "it has more digits than a date, and no space or T before a time"],
  [/^"|"$/, "it has a quote in it, as when a space stands before a quoted cell"],
  [/^\d+(\.\d+)?$/, "it is a number, perhaps a spreadsheet's count of days"],
  [
    /^(?:\d{4}([-/.])\d\d?\1\d\d?|\d\d?([-/.])\d\d?\2\d{4})\D/,
    "what follows the date is not a time",
  ],
  [/^\d+([-/.])\d+\1\d+$/, "it needs four digits for its year, and one or two for each other part"],
];

/** Why `readSpelling` refused this text. */
export function whyUnreadable(text: string, stated?: Order): string {
  const narrow = narrowed(text);
  const mayEndInYear = stated === "dmy" || stated === "mdy";
  if (/^\d{8}$/.test(narrow)) {
    if (stated) return `its eight digits are not a likely date in the order ${stated}`;
    return "its year could be the first four digits or the last four. State which with --order";
  }
  if (!mayEndInYear && /^\d\d?([-/.]) ?\d\d?\1 ?\d{4}(?!\d)/.test(narrow)) {
    return `it does not start with its year, so its order is unknown. ${NAME_THE_ORDER}`;
  }
  if (SHORT_YEAR.test(narrow) || NAMED_WITH_SHORT_YEAR.test(narrow)) {
    const order = !stated && SHORT_YEAR.test(narrow) ? "its order is unknown, and " : "";
    return `it has a two-digit year, so ${order}its century is unknown. Export it with four-digit years`;
  }
  if (readNamed(narrow)) return "what follows the date is not a time";
  const cause = CAUSES.find(([pattern]) => pattern.test(narrow));
  if (cause) return cause[1];
  if (!mayEndInYear) return "it is not a year-first date such as 2020-06-30";
  return `it is not a date such as ${stated === "dmy" ? "30/06" : "06/30"}/2020`;
}
