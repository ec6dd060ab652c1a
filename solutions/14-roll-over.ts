import { type DateParts, daysInMonth } from "#earlier/13-spot-invalid-dates";

/** Brings the month into 1-12 by changing the year. The day is left alone. */
export function carryMonths({ year, month, day }: DateParts): DateParts {
  // #region carryMonths
  // Step 1: Bring the month into 1-12, and change the year to make up for it.
  const sinceJanuary = month - 1;
  // Rounding down, not towards zero, takes month 0 into the year before.
  const years = Math.floor(sinceJanuary / 12);
  return { year: year + years, month: month - 12 * years, day };
  // #endregion
}

/** Mends a day that is too large. The month must be from 1 to 12. */
export function carryDays(start: DateParts): DateParts {
  // #region carryDays
  // Step 2: Return the day that you reach by counting on past the end.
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
  // Step 3: Return the day that you reach by counting back from the 1st.
  let date = start;
  while (date.day < 1) {
    const { year, month } = carryMonths({ ...date, month: date.month - 1 });
    date = { year, month, day: date.day + daysInMonth(year, month) };
  }
  return date;
  // #endregion
}

/** The real day that any three numbers lead to. */
export function rollOver(date: DateParts): DateParts {
  // #region rollOver
  // Step 4: Turn any three whole numbers into a day of the calendar.
  const inRealMonth = carryMonths(date);
  // Only a real month has a length, so the days had to wait.
  return borrowDays(carryDays(inRealMonth));
  // #endregion
}
