import type { Figure } from "../figure.ts";
import { penFigure } from "../support/pen.ts";
import { LINE, SQUARE, STAR, TREE } from "./pictures.ts";

export const line: Figure = penFigure(LINE, "Four strokes. The jump leaves a gap.");
export const square: Figure = penFigure(
  SQUARE,
  "The inner block draws dashes, and the outer one sides.",
);
export const star: Figure = penFigure(STAR, "One procedure, called with two sets of numbers.");
export const tree: Figure = penFigure(
  TREE,
  "A branch is a stroke with two smaller branches on it.",
);

const SNOWFLAKE = `to side(size, level):
    if level == 0:
        forward size
    if level > 0:
        side(size / 3, level - 1)
        turn -60
        side(size / 3, level - 1)
        turn 120
        side(size / 3, level - 1)
        turn -60
        side(size / 3, level - 1)

repeat 3:
    side(90, 3)
    turn 120`;

export const snowflake: Figure = penFigure(SNOWFLAKE, "Three sides, each at level 3.");
