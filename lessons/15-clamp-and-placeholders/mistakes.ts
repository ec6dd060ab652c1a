import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  {
    name: "lets every month have 31 days",
    find: "daysInMonth(date.year, month)",
    replace: "31",
    advice: "Not every month has 31 days. What is the largest day that this month allows?",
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
    advice: "Can a date in the year `fromYear` itself be a placeholder?",
  },
  {
    name: "takes a valid date for a placeholder",
    find: " && !isValid(date)",
    replace: "",
    advice: "This date is far in the future, but it is valid. Can a valid date be a placeholder?",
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
    advice:
      "Some databases use a placeholder whose three numbers are exactly 0. Does a negative number count?",
  },
  {
    name: "swaps a month that was in range",
    find: "month > 12 && ",
    replace: "",
    advice: "This month is not above 12. Is there any reason to swap it with the day?",
  },
  {
    name: "swaps whenever the day could be a month",
    find: "isValid(swapped)",
    replace: "day <= 12",
    advice: "After the month and the day are swapped, is the date always valid?",
  },
  {
    name: "swaps without being asked",
    find: "rules.swap ? swap(date) : null",
    replace: "swap(date)",
    advice: "Swapping is not always wanted. Which field of the rules says whether to try it?",
  },
  {
    name: "swaps a placeholder",
    find: "if (isPlaceholder(date, rules.placeholderYear))",
    replace: "if (isPlaceholder(date, rules.placeholderYear) && !(rules.swap && swap(date)))",
    advice:
      "This date is a placeholder, and could also be swapped. Which of the two actions comes first?",
  },
  {
    name: "fixes the placeholder year at 9900",
    find: "rules.placeholderYear",
    replace: "9900",
    advice:
      "The year at which placeholders start is not always the same. Which field of the rules gives it?",
  },
  {
    name: "trusts the policy's result",
    find: " && isValid(mended)",
    replace: "",
    advice: "A policy does not always give a valid date. Do you check its result?",
  },
  {
    name: "mends the date that it was given",
    find: "date: mended }",
    replace: "date: Object.assign(date, mended) }",
    advice: "Your function changes the date that it was given. Can you return a new date instead?",
  },
  {
    name: "has the two limits the wrong way round",
    find: "Math.min(Math.max(number, low), high)",
    replace: "Math.max(Math.min(number, low), high)",
    advice:
      "To keep a number from falling below a limit, do you take the smaller of the two, or the larger?",
  },
];
