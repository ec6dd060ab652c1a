import { type DateParts, daysInMonth } from "#earlier/13-spot-invalid-dates";

/** Brings the month into 1-12 by changing the year. The day is left alone. */
export function carryMonths({ year, month, day }: DateParts): DateParts {
  // #region carryMonths
  // Step 1: Move whole years out of the month, rounding down.
  const years = Math.floor((month - 1) / 12);
  return { year: year + years, month: month - 12 * years, day };
  // #endregion
}

/** Mends a day that is too large. The month must be from 1 to 12. */
export function carryDays(start: DateParts): DateParts {
  // #region carryDays
  // Step 2: While the day overflows, take off this month and go to the next.
  let date = start;
  while (date.day > daysInMonth(date.year, date.month)) {
    const day = date.day - daysInMonth(date.year, date.month);
    date = carryMonths({ year: date.year, month: date.month + 1, day });
  }
  return date;
  // #endregion
}

/** Mends a day that is too small. The month must be from 1 to 12. */
export function borrowDays(start: DateParts): DateParts {
  // #region borrowDays
  // Step 3: While the day is below 1, go back a month and add its length.
  let date = start;
  while (date.day < 1) {
    const { year, month } = carryMonths({ ...date, month: date.month - 1 });
    date = { year, month, day: date.day + daysInMonth(year, month) };
  }
  return date;
  // #endregion
}

/** The day that you reach by counting out the months, and then the days. */
export function rollOver(date: DateParts): DateParts {
  // #region rollOver
  // Step 4: Mend the month, and then the day.
  return borrowDays(carryDays(carryMonths(date)));
  // #endregion
}
