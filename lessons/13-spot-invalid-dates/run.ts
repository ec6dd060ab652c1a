import { faultOf, scanDate, tally } from "../../exercises/13-spot-invalid-dates.ts";
import type { Frame, Row } from "../kit.ts";
import { endingWith } from "../support/ending.ts";
import { linesOf } from "../support/lines.ts";

export function run(text: string): Row[] {
  return tally(linesOf(text).map((line) => line.text)).map(({ value, count }) => {
    const date = scanDate(value);
    return { count, date: value, fault: date && faultOf(date) };
  });
}

export function frames(text: string): Frame[] {
  const all = linesOf(text).map(({ start, end, text }): Frame => {
    const date = scanDate(text);
    if (date === null) return { start, end, state: { verdict: "unreadable" } };
    const fault = faultOf(date);
    return { start, end, state: { ...date, verdict: fault ? `invalid ${fault}` : "valid" } };
  });
  const counts = tally(linesOf(text).map((line) => line.text));
  return endingWith(all, { tally: counts.map((it) => `${it.count} of ${it.value}`).join(", ") });
}

export const inputs: string[] = ["2044-01-32\n2044-12-31\n2042-02-28\n2041-13-01"];
