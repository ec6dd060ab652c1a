import { faultOf, scanDate } from "#earlier/13-spot-invalid-dates";
import type { Figure, Paint, Part } from "../figure.ts";
import { calendarOf } from "../support/calendar.ts";
import { box, highlight, link, words } from "../support/shapes.ts";

/** Where the year, the month and the day stand, and how wide they are. */
const BOXES = [
  [0, 6],
  [6.6, 4],
  [12, 4],
];

export const shapeAndSense: Figure = {
  caption: "The shape gives three numbers. The calendar says whether they make sense.",
  input: "2041-04-31",
  draw(text): Part[] {
    const date = scanDate(text);
    if (date === null) {
      return [
        { kind: "source", text },
        { kind: "note", text: "Unreadable: not the shape of a date.", tone: "bad" },
      ];
    }
    const fault = faultOf(date);
    const digits = [...text.matchAll(/\d+/g)];
    const shapes = Object.entries(date).flatMap(([name, number], nth) => {
      const { 0: run, index } = digits[nth];
      const [left, columns] = BOXES[nth];
      const paint: Paint = name === fault ? { tone: "bad" } : { tint: nth + 1 };
      return [
        ...highlight(text, index, index + run.length, paint),
        link(
          [
            [index + run.length / 2, 1.5],
            [left + columns / 2, 3],
          ],
          paint,
        ),
        box(`${number}`, [left, 3], columns, paint),
        words(name, [left + (columns - name.length) / 2 + 0.5, 4], paint),
      ];
    });
    const says = `year ${date.year}, month ${date.month}, day ${date.day}`;
    const sketch = { columns: 17, rows: 4, shapes, says };
    const tone = fault === null ? "good" : "bad";
    const month = fault === null || fault === "day" ? [calendarOf(date, tone)] : [];
    const verdict = fault === null ? "Valid." : `Invalid: there is no such ${fault}.`;
    return [{ kind: "source", text, sketch }, ...month, { kind: "note", text: verdict, tone }];
  },
};
