import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  { name: "carries a year out of December", find: "(month - 1) / 12", replace: "month / 12" },
  { name: "rounds towards zero, not down", find: "Math.floor", replace: "Math.trunc" },
  {
    name: "takes a remainder, which can be negative",
    find: "month - 12 * years",
    replace: "((month - 1) % 12) + 1",
  },
  { name: "carries the days only once", find: "while (date.day >", replace: "if (date.day >" },
  { name: "carries the last day of a month", find: "date.day > days", replace: "date.day >= days" },
  {
    name: "changes the date that it was given",
    find: "date = carryMonths({ year: date.year, month: date.month + 1, day });",
    replace: "Object.assign(date, carryMonths({ year: date.year, month: date.month + 1, day }));",
  },
  { name: "borrows only once", find: "while (date.day < 1)", replace: "if (date.day < 1)" },
  {
    name: "borrows the length of the month that it is leaving",
    find: "date.day + daysInMonth(year, month)",
    replace: "date.day + daysInMonth(date.year, date.month)",
  },
  {
    name: "mends the days before the month",
    find: "borrowDays(carryDays(carryMonths(date)))",
    replace: "carryMonths(borrowDays(carryDays(date)))",
  },
];
