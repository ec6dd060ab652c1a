import { faultOf, scanDate } from "#earlier/13-spot-invalid-dates";
import type { Figure, Items, Part } from "../figure.ts";
import { calendarOf } from "../support/calendar.ts";

export const shapeAndSense: Figure = {
  caption: "The shape gives three numbers. The calendar says whether they make sense.",
  input: "2041-04-31",
  draw(input) {
    const date = scanDate(input.trim());
    if (date === null)
      return [{ kind: "note", text: "Unreadable: not the shape of a date.", tone: "bad" }];
    const fault = faultOf(date);
    const items = Object.entries(date).map(([name, number]): Items["items"][number] => {
      const text = `${name} ${number}`;
      return name === fault ? { text, tone: "bad" } : { text };
    });
    const parts: Part[] = [{ kind: "row", label: input.trim(), items }];
    const tone = fault === null ? "good" : "bad";
    if (fault === null || fault === "day") parts.push(calendarOf(date, tone));
    const text = fault === null ? "Valid." : `Invalid: there is no such ${fault}.`;
    return [...parts, { kind: "note", text, tone }];
  },
};
