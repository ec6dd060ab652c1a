import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  { name: "finds a date at the end of a longer text", find: "/^(", replace: "/(" },
  { name: "lets anything follow the date", find: ")$/", replace: ")/" },
  { name: "takes a year of any length", find: "\\d{4}", replace: "\\d+" },
  {
    name: "makes every fourth year a leap year",
    find: " && (year % 100 !== 0 || year % 400 === 0)",
    replace: "",
  },
  { name: "forgets the rule of 400", find: " || year % 400 === 0", replace: "" },
  { name: "counts months from 0", find: "[month - 1]", replace: "[month]" },
  { name: "accepts day 0", find: "day < 1 || ", replace: "" },
  { name: "refuses a month's last day", find: "day > daysInMonth", replace: "day >= daysInMonth" },
  { name: "counts valid dates too", find: " || isValid(date)", replace: "" },
  {
    name: "counts each spelling apart",
    find: "const value = formatDate(date);",
    replace: "const value = text;",
  },
  {
    name: "leaves the tally unsorted",
    find: "return byFrequency(counts);",
    replace: "return Array.from(counts, ([value, count]) => ({ value, count }));",
  },
];
