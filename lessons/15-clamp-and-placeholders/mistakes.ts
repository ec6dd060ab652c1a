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
