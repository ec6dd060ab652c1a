// The program that each step earns, for its figure and its test.

export const BOLT = `# A bolt of lightning
turn 35
forward 50
turn -125
forward 16
turn 100
forward 30
turn -155

# and back down
forward 50
turn -125
forward 16
turn 100
forward 30`;

export const QUILT = `repeat 4:
    repeat 3:
        repeat 4:
            forward 10
            turn 90
        jump 14
    turn 90`;

export const MILL = `repeat 6:
    forward 30
    if 2 + 2 == 4:
        repeat 3:
            turn 120
            forward 15
    else:
        repeat 4:
            turn 90
            forward 10
    jump -30
    turn 60`;
