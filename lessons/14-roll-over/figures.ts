import { formatDate } from "#earlier/13-spot-invalid-dates";
import { rollOver } from "#earlier/14-roll-over";
import type { Figure } from "../figure.ts";
import { calendarOf } from "../support/calendar.ts";

export const rolling: Figure = {
  caption: "Days that do not fit in February spill into the month beside it.",
  knob: { label: "Day of February 2043", min: 0, max: 35, value: 31 },
  draw(_, day) {
    const typed = { year: 2043, month: 2, day };
    const rolled = rollOver(typed);
    const spills = rolled.month !== typed.month;
    const other = spills
      ? calendarOf(rolled, "good")
      : { ...calendarOf({ ...typed, month: 3 }, "good"), marks: {} };
    const february = calendarOf(typed, spills ? "bad" : "good");
    // The days on the way are the same days in both months.
    for (let over = 1; february.days + over < day; over += 1) {
      february.marks = { ...february.marks, [february.days + over]: "focus" };
      other.marks = { ...other.marks, [over]: "focus" };
    }
    return [
      february,
      other,
      { kind: "note", text: `${formatDate(typed)} is ${formatDate(rolled)}.` },
    ];
  },
};
