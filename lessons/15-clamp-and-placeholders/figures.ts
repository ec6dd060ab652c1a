import { isValid } from "#earlier/13-spot-invalid-dates";
import { rollOver } from "#earlier/14-roll-over";
import { clamp } from "#earlier/15-clamp-and-placeholders";
import type { Figure } from "../figure.ts";
import { calendarOf, dayOf } from "../support/calendar.ts";

export const clamping: Figure = {
  caption: "However far outside April the day is, clamping stops at the edge of the month.",
  knob: { label: "Day of April 2041", min: 0, max: 35, value: 34 },
  draw(_, day) {
    const typed = { year: 2041, month: 4, day };
    const april = calendarOf(clamp(typed), "good");
    if (!isValid(typed)) april.marks = { ...april.marks, [day]: "bad" };
    const rolled = rollOver(typed);
    return [
      { ...april, label: `Clamped: ${dayOf(clamp(typed))}` },
      { ...calendarOf(rolled, "focus"), label: `Rolled over: ${dayOf(rolled)}` },
    ];
  },
};
