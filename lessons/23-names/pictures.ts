// The program that each step earns, for its figure and its test.

export const MAZE = `let size = 4
repeat 24:
    forward size
    turn 90
    size = size + 4`;

export const SHELL = `let size = 2
repeat 30:
    let side = size * 2
    repeat 4:
        forward side
        turn 90
    turn 12
    size = size + 1`;

export const TREE = `to branch(size):
    forward size
    if size > 6:
        turn -22
        branch(size * 0.78)
        turn 56
        branch(size * 0.66)
        turn -34
    jump -size  # back to the fork

branch(70)`;
