/** It closes up only if every expression is grouped as Pen groups it. */
export const CROWN = `repeat 48 / 4 / 2:
    forward 10 - 3 - 2 * 4 + 11
    turn -(30 + 30)
    forward 4 + 2 * 3
    turn 180 - 40 - 20`;
