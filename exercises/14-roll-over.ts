import { type DateParts, daysInMonth } from "#earlier/13-spot-invalid-dates";
import { todo } from "#given/todo";

/** Brings the month into 1-12 by changing the year. The day is left alone. */
export function carryMonths({ year, month, day }: DateParts): DateParts {
  // Step 1: Bring the month into 1-12, and change the year to make up for it.
  todo(1);
}

/** Mends a day that is too large. The month must be from 1 to 12. */
export function carryDays(start: DateParts): DateParts {
  // Step 2: Return the day that you reach by counting on past the end.
  todo(2);
}

/** Mends a day that is too small. The month must be from 1 to 12. */
export function borrowDays(start: DateParts): DateParts {
  // Step 3: Return the day that you reach by counting back from the 1st.
  todo(3);
}

/** The real day that any three numbers lead to. */
export function rollOver(date: DateParts): DateParts {
  // Step 4: Turn any three whole numbers into a day of the calendar.
  todo(4);
}
