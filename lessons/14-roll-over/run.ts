import { type DateParts, formatDate, scanDate } from "#earlier/13-spot-invalid-dates";
import { borrowDays, carryDays, carryMonths, rollOver } from "../../exercises/14-roll-over.ts";
import type { Frame, Row } from "../kit.ts";
import { linesOf } from "../support/lines.ts";

export function run(text: string): Row[] {
  return linesOf(text).map(({ text: input }) => {
    const date = scanDate(input);
    if (date === null) return { input, months: "unreadable", rollover: "unreadable" };
    return { input, months: formatDate(carryMonths(date)), rollover: formatDate(rollOver(date)) };
  });
}

function stagesOf(scanned: DateParts): Frame["state"][] {
  const months = carryMonths(scanned);
  const days = carryDays(months);
  return [
    { stage: "scan", ...scanned },
    { stage: "carry months", ...months },
    { stage: "carry days", ...days },
    { stage: "borrow days", ...borrowDays(days) },
    { stage: "roll over", ...rollOver(scanned) },
  ];
}

export function frames(text: string): Frame[] {
  return linesOf(text).flatMap(({ start, end, text }) => {
    const date = scanDate(text);
    const states = date ? stagesOf(date) : [{ stage: "unreadable" }];
    return states.map((state) => ({ start, end, state }));
  });
}

export const inputs: string[] = ["2043-01-60\n2044-03-00\n2041-12-00"];
