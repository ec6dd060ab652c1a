import { NameInterpreter, parse } from "#earlier/23-names";
import type { Figure } from "../figure.ts";
import { penFigure } from "../support/pen.ts";
import { MAZE, SHELL, TREE } from "./pictures.ts";
import { scopesFigure } from "./scopes.ts";

export const maze: Figure = penFigure(
  MAZE,
  "Each stroke is longer than the stroke before.",
  "parsed",
);
export const shell: Figure = penFigure(SHELL, "size lasts, and each round has a side of its own.");
export const tree: Figure = penFigure(
  TREE,
  "A branch is a stroke with two smaller branches on it.",
);

export const blocks: Figure = scopesFigure(
  {
    caption:
      "Each running block has a scope. A name is looked for in the marked scope, and then upwards.",
    input:
      "let size = 10\nrepeat 2:\n    let gap = 3\n    if gap > 0:\n        let size = 1\n        jump size\n    size = size + gap",
    value: 6,
  },
  () => new NameInterpreter(),
  parse,
);

export const calls: Figure = scopesFigure(
  {
    caption:
      "Each call has a scope of its own. Its chain leads straight to the top scope. The faded scopes belong to calls that wait, and are out of its sight.",
    input:
      "let unit = 10\nto up(n):\n    if n > 0:\n        up(n - 1)\n        forward n * unit\nup(2)",
    value: 6,
  },
  () => new NameInterpreter(),
  parse,
);

const SNOWFLAKE = `to side(size, level):
    if level == 0:
        forward size
    else:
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

export const snowflake: Figure = {
  ...penFigure(SNOWFLAKE, "Three sides, each at level 3."),
  yours: undefined,
};
