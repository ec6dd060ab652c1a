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
  "a valid date is unchanged":
    "Is any part of this date outside its limits? What are the limits that your code uses?",
  "a day that is too large becomes the last of its month":
    "Does the upper limit for a day depend on the month, and on the year?",
  "a month or a day of 0 becomes 1":
    "Both the month and the day have a lower limit too. What is it?",
  "the day must exist in the month that is chosen":
    "Which month do you measure: the one that was typed, or the one that your result is in?",
  "an invalid date from the given year on is a placeholder":
    "Is `fromYear` the last sensible year, or the first absurd one? Can any kind of fault make a date invalid?",
  "an invalid date before that year is not":
    "Which argument says where placeholders begin? Does anything else in your code decide that?",
  "a valid date is never a placeholder": "Is being far off enough to make a date a placeholder?",
  "three zeros are always a placeholder, but fewer are not":
    "Must each of the three parts be exactly 0? Does `fromYear` matter then?",
  "a month over 12 changes places with the day":
    "Which is the smallest month that cannot be one? Is it the date before the exchange that must be valid, or the one after?",
  "a month of 12 or less is never swapped":
    "If the month is possible as it stands, what evidence is there of a slip?",
  "the exchange must give a valid date":
    "Make the exchange by hand. Does the calendar have that day, and which function can tell you?",
  "29 February can be swapped only in a leap year":
    "In which year do you check the exchanged date?",
  "a valid date is kept under every policy":
    "What should be asked about a date before any rule is looked at?",
  "the policy decides what becomes of an invalid date":
    "Which function does `rules.policy` name? What is the action when it gives a date, and when it gives null?",
  "a placeholder becomes null under every policy":
    "If no date was meant, should the policy get a turn? Which action says so?",
  "the rules say where placeholders start": "Who decides how far off a year must be?",
  "month and day are swapped only on request":
    "Which field of `rules` decides whether to swap? Does the policy have any say in it?",
  "the swap comes after placeholders and before the policy":
    "In what order does the step try the three? If one does not apply, does your code go on to the next?",
  "a result counts only if it is in the years 1 to 9999":
    "Which date must be valid in the end: the one that you were given, or the one that the policy made?",
};
