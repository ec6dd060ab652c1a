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
    advice: "Does every writer put a zero before a small month or day?",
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
    advice: "Which row should the reader of a tally see first?",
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
];

export const adviceByTest: Record<string, string> = {
  "a month or a day may have one digit":
    "Here a month or a day has no zero before it. Follow the text through your code: what becomes of each part?",
  "the numbers need not make sense":
    "This step only reads the digits. Does anything in your code judge them, or treat 0 as missing?",
  "text of another shape is unreadable":
    "How many digits may each of the three parts have, and what must stand between them?",
  "nothing may stand before or after the date":
    "Must the date be somewhere in the text, or be the whole of it? Even a space or a newline counts.",
  "every digit must be a digit, and every hyphen a hyphen":
    "Find the odd character in this input. Which part of your code lets it through?",
  "no other character may be added anywhere":
    "Find the extra character in this input. Which part of your code lets it through?",
  "February has 29 days when the year divides by 4":
    "This February's length depends on whether its year divides by 4. What does your code make of this year?",
  "a leap year lengthens no other month": "Which one month gets the extra day?",
  "a year that divides by 100 is not a leap year":
    "This year divides by 4 and by 100, but not by 400. Which of those decides the answer in your code?",
  "a year that divides by 400 is a leap year after all":
    "This year divides by 4, by 100 and by 400. Which of those decides the answer in your code?",
  "a year is from 1 to 9999":
    'This year is just outside its range. Follow it through your code: why is the result not "year"?',
  "a month is from 1 to 12":
    'This month is just outside its range. Follow it through your code: why is the result not "month"?',
  "a day is from 1 to the length of its month":
    "What are the smallest and the largest day of this month, in this year?",
  "of several faults, the first is named":
    "In what order does the step list the parts, and in what order does your code check them?",
  "an invalid date is counted each time it occurs":
    "What is a date's count the first time that you meet it, and how do you find its entry the second time?",
  "two spellings of one date count together":
    "This list has one invalid date, spelt in two ways, among texts that do not count. Follow each text through your code: which row does it end up in?",
  "the most frequent comes first, and a tie keeps its order":
    "One date here occurs twice, and the two that tie should stay in the order in which they were met. What decides the order of your rows?",
  "counts are compared as numbers":
    "One count here has two digits, and the other has one. What does your code count for each date, and which does it put first?",
  "every invalid date has a row, however many there are":
    "Is there anywhere that your code drops a row, or changes the order of equal counts?",
};
