// Dates with an English month's name, which leaves no doubt about their order.
import type { DateParts } from "#earlier/13-spot-invalid-dates";

const MONTHS = [
  "jan(?:uary)?",
  "feb(?:ruary)?",
  "mar(?:ch)?",
  "apr(?:il)?",
  "may",
  "june?",
  "july?",
  "aug(?:ust)?",
  "sep(?:t|tember)?",
  "oct(?:ober)?",
  "nov(?:ember)?",
  "dec(?:ember)?",
];

const WEEKDAY = String.raw`(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\.?,?\s+)?`;
const DAY = String.raw`(?<day>\d\d?)(?!\d)(?:st|nd|rd|th)?`;
const MONTH = `(?<month>${MONTHS.join("|")})(?![a-z])`;
const YEAR = String.raw`(?<year>\d{4})(?!\d)`;
const GAP = String.raw`(?:[-/]|\.?,?\s*)`;

const FORMS = [
  [DAY, `(?:of )?${MONTH}`, YEAR],
  [MONTH, DAY, YEAR],
  [YEAR, MONTH, DAY],
].map((parts) => new RegExp(`^${WEEKDAY}${parts.join(GAP)}`, "i"));

/** The date at the start of `text`, and what follows it. A weekday before it is passed over. */
export function readNamed(text: string): { date: DateParts; rest: string } | null {
  for (const form of FORMS) {
    const match = form.exec(text);
    if (!match?.groups) continue;
    const { year, month, day } = match.groups;
    const index = MONTHS.findIndex((name) => name.startsWith(month.slice(0, 3).toLowerCase()));
    const date = { year: Number(year), month: index + 1, day: Number(day) };
    return { date, rest: text.slice(match[0].length) };
  }
  return null;
}

/** As 01-SEP-26 and Sep 1, 26 are. */
export const NAMED_WITH_SHORT_YEAR: RegExp = new RegExp(
  String.raw`^${WEEKDAY}(?:\d\d?${GAP}(?:${MONTHS.join("|")})|${MONTH}${GAP}${DAY})${GAP}'?\d\d(?![\d:])`,
  "i",
);
