import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  {
    name: "lets every month have 31 days",
    find: "daysInMonth(date.year, month)",
    replace: "31",
    advice: "Does the upper limit for a day depend on anything?",
  },
  {
    name: "limits the day by the month as it was",
    find: "daysInMonth(date.year, month)",
    replace: "daysInMonth(date.year, date.month)",
    advice:
      "Only a month from 1 to 12 has a length. Do you limit the day by the month as it was typed, or by the one that your result is in?",
  },
  {
    name: "leaves day 0",
    find: "within(date.day, 1,",
    replace: "within(date.day, 0,",
    advice: "What is the smallest day that a month has?",
  },
  {
    name: "starts placeholders a year late",
    find: ">= fromYear",
    replace: "> fromYear",
    advice: "Is `fromYear` the last sensible year, or the first absurd one?",
  },
  {
    name: "takes a valid date for a placeholder",
    find: " && !isValid(date)",
    replace: "",
    advice: "Is being far off enough to make a date a placeholder?",
  },
  {
    name: "takes any date in the year 0 for a placeholder",
    find: " && date.month === 0 && date.day === 0",
    replace: "",
    advice: 'How much of a date must be zero before it means "no date"?',
  },
  {
    name: "takes negative numbers for zeros",
    find: "date.year === 0 &&",
    replace: "date.year <= 0 &&",
    advice: "Is the databases' placeholder one value, or a range of them?",
  },
  {
    name: "swaps a month that was in range",
    find: "month > 12 && ",
    replace: "",
    advice: "If the month is possible as it stands, what evidence is there of a slip?",
  },
  {
    name: "swaps whenever the day could be a month",
    find: "isValid(swapped)",
    replace: "day <= 12",
    advice: "Is the exchanged date always one that the calendar has?",
  },
  {
    name: "swaps without being asked",
    find: "rules.swap ? swap(date) : null",
    replace: "swap(date)",
    advice: "Who decides whether swapping suits this data?",
  },
  {
    name: "swaps a placeholder",
    find: "if (isPlaceholder(date, rules.placeholderYear))",
    replace: "if (isPlaceholder(date, rules.placeholderYear) && !(rules.swap && swap(date)))",
    advice: "If no date was meant, is there a slip to explain?",
  },
  {
    name: "fixes the placeholder year at 9900",
    find: "rules.placeholderYear",
    replace: "9900",
    advice: "Who decides how far off a year must be?",
  },
  {
    name: "trusts the policy's result",
    find: " && isValid(mended)",
    replace: "",
    advice: "What does clamping do about a year that is out of range?",
  },
  {
    name: "mends the date that it was given",
    find: "date: mended }",
    replace: "date: Object.assign(date, mended) }",
    advice: "After the repair, can your caller still show what was typed?",
  },
  {
    name: "has the two limits the wrong way round",
    find: "Math.min(Math.max(number, low), high)",
    replace: "Math.max(Math.min(number, low), high)",
    advice:
      "To keep a number from falling below a limit, do you take the smaller of the two, or the larger?",
  },
];

export const adviceByTest: Record<string, string> = {
  "a day that is too large becomes the last of its month":
    "This day is past the end of its month. What does your code take for the last day of this month, in this year?",
  "a month or a day of 0 becomes 1":
    "Both the month and the day have a lower limit too. What is it?",
  "the day must exist in the month that is chosen":
    "This month is too large, and the day must fit the month that takes its place. What does your code make of each?",
  "an invalid date before that year is not":
    "This date is invalid, but its year is before `fromYear`. What leads your code to call it a placeholder?",
  "a valid date is never a placeholder": "Is being far off enough to make a date a placeholder?",
  "three zeros are always a placeholder, but fewer are not":
    "Must each of the three parts be exactly 0? Does `fromYear` matter then?",
  "a month of 12 or less is never swapped":
    "If the month is possible as it stands, what evidence is there of a slip?",
  "the exchange must give a valid date":
    "Make the exchange by hand. Does the calendar have that day, and which function can tell you?",
  "29 February can be swapped only in a leap year":
    "The exchange gives 29 February, and this year has one. Follow the date through your code: what happens to it?",
  "the policy decides what becomes of an invalid date":
    "Which function does `rules.policy` name? What is the action when it gives a date, and when it gives null?",
  "a placeholder becomes null under every policy":
    "If no date was meant, should the policy get a turn? Which action says so?",
  "the rules say where placeholders start":
    "These rules have a `placeholderYear` other than 9900. Follow the date through your code: what decides whether it is a placeholder?",
  "month and day are swapped only on request":
    "Which field of `rules` decides whether to swap? Does the policy have any say in it?",
  "the swap comes after placeholders and before the policy":
    "In what order does the step try the three? If one does not apply, does your code go on to the next?",
  "a result counts only if it is in the years 1 to 9999":
    "This date starts or ends up outside the years 1 to 9999, and only where it ends up matters. What does the policy make of it, and what does your code do with that?",
};
