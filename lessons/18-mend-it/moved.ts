// What both of the lesson's figures are made of.
import type { Ranking } from "#earlier/18-mend-it";
import type { Paint, Point, Shape } from "../figure.ts";
import { codeLine } from "../support/shapes.ts";

export const UNIT = 4;

export const distance: Ranking = (move) => Math.abs(move.by);

/** A line where a reading puts it. An arrow, as long as the move, pushes it from where it was. */
export function movedLine(
  code: string,
  written: number,
  width: number,
  at: Point,
  paint: Paint = {},
): Shape[] {
  const behind = at[0] + (width < written ? [...code].length : 0);
  return [
    ...codeLine(code, width, at, paint).map((label, nth) =>
      nth === 0 ? { ...label, text: label.text.slice(0, written) } : label,
    ),
    { shape: "arrow", row: at[1], from: behind + written, to: behind + width, tint: 3, ...paint },
  ];
}
