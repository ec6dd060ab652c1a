import { firstError } from "#earlier/12-check-real-code";
import type { Figure, Part } from "../figure.ts";

export { agreement } from "../support/agreement.ts";

export const moves: Figure = {
  caption: "Where the last line may stand depends on the line before it.",
  input: "def weed(beds):\n    for bed in beds:\n",
  knob: { label: "Indent of the last line", min: 0, max: 10, value: 4 },
  draw(input, spaces): Part[] {
    const above = input === "" || input.endsWith("\n") ? input : `${input}\n`;
    const sourceAt = (width: number): string => `${above}${" ".repeat(width)}dig()\n`;
    const error = firstError(sourceAt(spaces));
    const allowed = Array.from({ length: 11 }, (_, width) => width)
      .filter((width) => firstError(sourceAt(width)) === null)
      .map((width) => ({
        text: `${width}`,
        tone: width === spaces ? ("good" as const) : undefined,
      }));
    const start = above.length + spaces;
    const tone = error === null ? "good" : "bad";
    const marks = [{ start, end: start + 5, tone } as const];
    return [
      { kind: "source", text: sourceAt(spaces), marks, drag: above.split("\n").length },
      {
        kind: "row",
        label: "Allowed widths",
        items: [...allowed, ...(firstError(sourceAt(99)) === null ? [{ text: "…" }] : [])],
      },
      { kind: "note", text: error?.message ?? "no indentation error", tone },
    ];
  },
};
