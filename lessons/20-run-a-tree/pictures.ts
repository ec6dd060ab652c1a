// The program that each step earns, for its figure and its test.

export const HOUSE = `forward 30
turn 60
forward 30
turn 60
forward 30
turn 60
forward 30
turn 90
forward 20
jump 12
forward 20`;

export const STAR = `turn 90 / 5
forward 10 * 4
turn 180 - 180 / 5
forward 20 + 20
turn 2 * 360 / 5
forward 50 - 10
turn 720 / 5
forward (3 + 5) * 5
turn 12 * 12
forward 80 / 2`;

export const ROSETTE = `repeat 12:
    repeat 6:
        forward 10
        turn 360 / 6
    turn 360 / 12`;

export const CHOICE = `repeat 9:
    if 7 * 8 > 50:
        repeat 5:
            forward 10
            turn 144
    else:
        forward 10
    jump 14
    turn 40`;
