import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  { name: "lets every month have 31 days", find: "daysInMonth(date.year, month)", replace: "31" },
  {
    name: "limits the day by the month as it was",
    find: "daysInMonth(date.year, month)",
    replace: "daysInMonth(date.year, date.month)",
  },
  { name: "leaves day 0", find: "Math.max(date.day, 1)", replace: "date.day" },
  { name: "starts placeholders a year late", find: ">= fromYear", replace: "> fromYear" },
  { name: "takes a valid date for a placeholder", find: " && !isValid(date)", replace: "" },
  {
    name: "takes any date in the year 0 for a placeholder",
    find: " && date.month === 0 && date.day === 0",
    replace: "",
  },
  { name: "swaps a month that was in range", find: "month > 12 && ", replace: "" },
  {
    name: "swaps whenever the day could be a month",
    find: "isValid(swapped)",
    replace: "day <= 12",
  },
  {
    name: "swaps without being asked",
    find: "rules.swap ? swap(date) : null",
    replace: "swap(date)",
  },
  { name: "fixes the placeholder year at 9900", find: "rules.placeholderYear", replace: "9900" },
  { name: "trusts the policy's result", find: " && isValid(mended)", replace: "" },
];
