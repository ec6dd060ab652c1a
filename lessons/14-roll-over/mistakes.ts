import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  {
    name: "carries a year out of December",
    find: "sinceJanuary / 12",
    replace: "month / 12",
    advice: "Is month 12 the last of this year, or the first of the next?",
  },
  {
    name: "rounds towards zero, not down",
    find: "Math.floor",
    replace: "Math.trunc",
    advice: "Which year is month 0 in, and which way does your division round below zero?",
  },
  {
    name: "takes a remainder, which can be negative",
    find: "month - 12 * years",
    replace: "((month - 1) % 12) + 1",
    advice: "What is `-1 % 12` in TypeScript?",
  },
  {
    name: "carries at most one year",
    find: "Math.floor(sinceJanuary / 12)",
    replace: "month > 12 ? 1 : month < 1 ? -1 : 0",
    advice: "How many years are there in 99 months?",
  },
  {
    name: "carries the days only once",
    find: "while (date.day >",
    replace: "if (date.day >",
    advice: "After one month has been taken off, must the day fit the next?",
  },
  {
    name: "carries the last day of a month",
    find: "date.day > days",
    replace: "date.day >= days",
    advice: "Does 30 April need mending?",
  },
  {
    name: "measures every month by the first",
    find: "date.day > daysInMonth(date.year, date.month)",
    replace: "date.day > daysInMonth(date.year, start.month)",
    advice:
      "Once you have moved on to the next month, which month's length decides whether the day fits?",
  },
  {
    name: "carries into month 13",
    find: "carryMonths({ year: date.year, month: date.month + 1, day })",
    replace: "{ year: date.year, month: date.month + 1, day }",
    advice: "What comes after December?",
  },
  {
    name: "changes the date that it was given",
    find: "date = carryMonths({ year: date.year, month: date.month + 1, day });",
    replace: "Object.assign(date, carryMonths({ year: date.year, month: date.month + 1, day }));",
    advice: "Does giving an object a second name make a copy of it?",
  },
  {
    name: "borrows only once",
    find: "while (date.day < 1)",
    replace: "if (date.day < 1)",
    advice: "Is one month always enough to bring the day up to 1?",
  },
  {
    name: "leaves day 0",
    find: "date.day < 1)",
    replace: "date.day < 0)",
    advice: "What is the smallest day that a month has?",
  },
  {
    name: "borrows the length of the month that it is leaving",
    find: "date.day + daysInMonth(year, month)",
    replace: "date.day + daysInMonth(date.year, date.month)",
    advice: "When you count back from the 1st, which month's days do you pass through?",
  },
  {
    name: "borrows from the year that it started in",
    find: "date.day + daysInMonth(year, month)",
    replace: "date.day + daysInMonth(start.year, month)",
    advice: "If you count back as far as another year's February, how long is it?",
  },
  {
    name: "mends the days before the month",
    find: "borrowDays(carryDays(inRealMonth))",
    replace: "carryMonths(borrowDays(carryDays(date)))",
    advice: "Only a month from 1 to 12 has a length. What must be mended before the days can be?",
  },
  {
    name: "carries the month and not the year",
    find: "year: year + years, month:",
    replace: "year, month:",
    advice: "When you take 12 off the month, what should happen to the year?",
  },
  {
    name: "takes 30 days off every month",
    find: "date.day - daysInMonth(date.year, date.month)",
    replace: "date.day - 30",
    advice: "Not every month has 30 days. Which month's length should you subtract from the day?",
  },
  {
    name: "takes off the next month's length",
    find: "date.day - daysInMonth(date.year, date.month)",
    replace: "date.day - daysInMonth(date.year, (date.month % 12) + 1)",
    advice:
      "Which month's days have you counted through: the one that you leave, or the one that you enter?",
  },
  {
    name: "never borrows",
    find: "borrowDays(carryDays(inRealMonth))",
    replace: "carryDays(inRealMonth)",
    advice:
      "This day is too small. Do you call the function that mends such a day, and use what it returns?",
  },
  {
    name: "never carries the days",
    find: "borrowDays(carryDays(inRealMonth))",
    replace: "borrowDays(inRealMonth)",
    advice:
      "This day is too large. Do you call the function that mends such a day, and use what it returns?",
  },
  {
    name: "counts the months as if from 0",
    find: "{ year: year + years, month: month - 12 * years, day }",
    replace: "{ year: year + Math.floor(month / 12), month: month % 12, day }",
    advice:
      "Months count from 1, but a remainder starts at 0. What does your arithmetic give for month 12?",
  },
  {
    name: "leaves the counting to Date",
    find: "return borrowDays(carryDays(inRealMonth));",
    replace:
      "const { year, month, day } = inRealMonth;\n  const rolled = new Date(Date.UTC(year, month - 1, day));\n  return { year: rolled.getUTCFullYear(), month: rolled.getUTCMonth() + 1, day: rolled.getUTCDate() };",
    advice:
      "Your year is 1900 too large. JavaScript's `Date` reads the years 0 to 99 as 1900 to 1999. Can your own three functions do the counting instead?",
  },
];
