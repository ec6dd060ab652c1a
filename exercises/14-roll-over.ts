import { type DateParts, daysInMonth } from "#earlier/13-spot-invalid-dates";
import { todo } from "#given/todo";

/** Brings the month into 1-12 by changing the year. The day is left alone. */
export function carryMonths({ year, month, day }: DateParts): DateParts {
  // Step 1: Move whole years out of the month, rounding down.
  todo(1);
}

/** Mends a day that is too large. The month must be from 1 to 12. */
export function carryDays(start: DateParts): DateParts {
  // Step 2: While the day overflows, take off this month and go to the next.
  todo(2);
}

/** Mends a day that is too small. The month must be from 1 to 12. */
export function borrowDays(start: DateParts): DateParts {
  // Step 3: While the day is below 1, go back a month and add its length.
  todo(3);
}

/** The day that you reach by counting out the months, and then the days. */
export function rollOver(date: DateParts): DateParts {
  // Step 4: Mend the month, and then the day.
  todo(4);
}
