import { logicalLines } from "#earlier/09-logical-lines";
import { firstError } from "#earlier/12-check-real-code";
import type { Figure, Part, Shape } from "../figure.ts";
import { frame, widestLine, words } from "../support/shapes.ts";

export { agreement } from "../support/agreement.ts";

const WIDEST = 12;

/** Why Python would never come to judge the line on this `row`, if it would not. */
function stopBefore(source: string, row: number): string | undefined {
  const error = firstError(source);
  const broken = [...logicalLines(source)].find(({ problem }) => problem !== null);
  if (error && error.line < row) return `Python stops at line ${error.line}: ${error.message}`;
  return broken && `Python stops at line ${broken.line}, which is broken.`;
}

export const moves: Figure = {
  caption: "Where the last line may start depends on the line before it.",
  input: "def weed(beds):\n    for bed in beds:",
  knob: { label: "Width of the last line", min: 0, max: WIDEST, value: 4 },
  draw(input, spaces): Part[] {
    const sourceAt = (width: number): string => `${input}\n${" ".repeat(width)}dig()\n`;
    const row = input.split("\n").length + 1;
    const widths = Array.from({ length: WIDEST + 1 }, (_, width) => width);
    const stop = stopBefore(sourceAt(spaces), row);
    const allowed = stop ? [] : widths.filter((width) => firstError(sourceAt(width)) === null);
    const shapes = widths.flatMap((width): Shape[] => {
      const tone = allowed.includes(width) ? "good" : "bad";
      return [
        { shape: "band", from: [width + 0.05, row], to: [width + 0.95, row + 1], tone },
        { shape: "code", text: tone === "good" ? "✓" : "✗", at: [width, row + 1], tone },
      ];
    });
    const tone = allowed.includes(spaces) ? "good" : "bad";
    shapes.push(frame([spaces - 0.15, row], [spaces + 1.15, row + 1], { tone }));
    shapes.push(words("may it start here?", [WIDEST + 2, row + 1]));
    const says = `Allowed widths, up to ${WIDEST}: ${allowed.join(", ") || "none"}`;
    const sketch = { columns: Math.max(widestLine(input), 32), rows: row + 1, shapes, says };
    const error = firstError(sourceAt(spaces));
    return [
      { kind: "source", text: sourceAt(spaces), drag: row, sketch },
      { kind: "note", text: stop ?? error?.message ?? "no indentation error", tone },
    ];
  },
};
