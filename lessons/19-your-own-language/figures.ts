import { draw } from "#earlier/19-your-own-language";
import type { Figure } from "../figure.ts";
import { LINE, SQUARE, STAR, TREE } from "./pictures.ts";
import { penParts } from "./show.ts";

function figure(input: string, caption: string): Figure {
  return { caption, input, draw: (text) => penParts(text, draw(text)) };
}

export const line: Figure = figure(LINE, "Four strokes. The jump leaves a gap.");
export const square: Figure = figure(
  SQUARE,
  "The inner block draws dashes, and the outer one sides.",
);
export const star: Figure = figure(STAR, "One procedure, called with two sets of numbers.");
export const tree: Figure = figure(TREE, "A branch is a stroke with two smaller branches on it.");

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

export const snowflake: Figure = figure(SNOWFLAKE, "Three sides, each at level 3.");
