import { formatDate, scanDate } from "#earlier/13-spot-invalid-dates";
import {
  DEFAULT_RULES,
  isPlaceholder,
  type Rules,
  repair,
  swap,
} from "../../exercises/15-clamp-and-placeholders.ts";
import type { Frame, Row } from "../kit.ts";
import { linesOf } from "../support/lines.ts";

const COLUMNS: [string, Partial<Rules>][] = [
  ["clamp", { policy: "clamp" }],
  ["rollover", { policy: "rollover" }],
  ["null", { policy: "null" }],
  ["swap", { swap: true }],
];

function outcome(text: string, rules: Partial<Rules>): { action: string; result: string | null } {
  const scanned = scanDate(text);
  if (scanned === null) return { action: "none", result: "unreadable" };
  const { action, date } = repair(scanned, { ...DEFAULT_RULES, ...rules });
  return { action, result: date && formatDate(date) };
}

export function run(text: string): Row[] {
  return linesOf(text).map(({ text: input }) => ({
    input,
    ...Object.fromEntries(COLUMNS.map(([name, rules]) => [name, outcome(input, rules).result])),
  }));
}

/** What the two questions that `repair` asks make of a date, even where it has no need to ask. */
function answersFor(text: string): Frame["state"] {
  const date = scanDate(text);
  if (date === null) return {};
  const swapped = swap(date);
  return {
    isPlaceholder: isPlaceholder(date, DEFAULT_RULES.placeholderYear),
    swap: swapped && formatDate(swapped),
  };
}

export function frames(text: string): Frame[] {
  return linesOf(text).flatMap(({ start, end, text }) =>
    COLUMNS.map(([name, rules]) => ({
      start,
      end,
      state: { ...answersFor(text), rules: name, ...outcome(text, rules) },
    })),
  );
}

export const inputs: string[] = ["2045-03-04\n2045-17-00\n2045-31-02"];
