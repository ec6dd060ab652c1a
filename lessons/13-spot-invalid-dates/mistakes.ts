import type { Mistake } from "../kit.ts";

export const mistakes: Mistake[] = [
  {
    name: "finds a date at the end of a longer text",
    find: "/^(",
    replace: "/(",
    advice: "What stops your pattern from starting in the middle of the text?",
  },
  {
    name: "lets anything follow the date",
    find: ")$/",
    replace: ")/",
    advice: "What stops your pattern from finishing before the text does?",
  },
  {
    name: "finds a date on any line of the text",
    find: "$/.exec",
    replace: "$/m.exec",
    advice: "Do `^` and `$` mean the ends of the text in your pattern, or the ends of a line?",
  },
  {
    name: "takes a year of any length",
    find: "\\d{4}",
    replace: "\\d+",
    advice: "How many digits may a year have?",
  },
  {
    name: "takes any four characters for a year",
    find: "\\d{4}",
    replace: ".{4}",
    advice: "Which characters does each part of your pattern let through?",
  },
  {
    name: "takes any separator",
    find: "-(\\d\\d?)-(\\d\\d?)",
    replace: "\\D(\\d\\d?)\\D(\\d\\d?)",
    advice: "What may stand between the numbers?",
  },
  {
    name: "insists on two digits",
    find: "(\\d\\d?)-(\\d\\d?)",
    replace: "(\\d\\d)-(\\d\\d)",
    advice: "A month or a day may be written with one digit. Does your code accept that?",
  },
  {
    name: "makes every fourth year a leap year",
    find: "if (year % 100 === 0) return year % 400 === 0;",
    replace: "",
    advice: "What is special about a year that ends in 00?",
  },
  {
    name: "forgets the rule of 400",
    find: "return year % 400 === 0;",
    replace: "return false;",
    advice: "Did February 2000 have a 29th?",
  },
  {
    name: "lengthens every month of a leap year",
    find: "month === 2 && ",
    replace: "",
    advice: "Which month gets the extra day?",
  },
  {
    name: "counts months from 0",
    find: "[month - 1]",
    replace: "[month]",
    advice: "At which index of the list is January?",
  },
  {
    name: "accepts day 0",
    find: "day < 1 || ",
    replace: "",
    advice: "Can a day be too small, as well as too large?",
  },
  {
    name: "refuses a month's last day",
    find: "day > daysInMonth",
    replace: "day >= daysInMonth",
    advice: "Does a month of 30 days have a 30th?",
  },
  {
    name: "counts valid dates too",
    find: " || isValid(date)",
    replace: "",
    advice: "Which dates is the tally meant to show?",
  },
  {
    name: "counts each spelling apart",
    find: "const value = formatDate(date);",
    replace: "const value = text;",
    advice: "Are `2041-4-31` and `2041-04-31` two problems, or one?",
  },
  {
    name: "leaves the tally unsorted",
    find: "return byFrequency(counts);",
    replace: "return Array.from(counts, ([value, count]) => ({ value, count }));",
    advice:
      "Your rows are in the order in which the dates first appear. Which row should come first?",
  },
  {
    name: "takes the whole match for the year",
    find: "Number(match[1])",
    replace: "Number(match[0])",
    advice: "What is at index 0 of a match, and at which index is the first group?",
  },
  {
    name: "counts the groups from 0",
    find: "match[1]),\n    month: Number(match[2]),\n    day: Number(match[3]",
    replace: "match[0]),\n    month: Number(match[1]),\n    day: Number(match[2]",
    advice: "What is at index 0 of a match, and at which index is the first group?",
  },
  {
    name: "does not check for no match",
    find: "if (match === null) return null;",
    replace: "",
    advice:
      "`exec` and `match` give `null` for a text that does not fit. Do you check for that before you take the parts?",
  },
  {
    name: "adds a day to every month of a leap year",
    find: "if (month === 2 && isLeapYear(year)) return 29;",
    replace: "if (isLeapYear(year)) return MONTH_LENGTHS[month - 1] + 1;",
    advice: "In a leap year, which is the only month that gets an extra day?",
  },
];
