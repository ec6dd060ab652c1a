// The program that each step earns, for its figure and its test.

export const RAINBOW = `let hue = 0
repeat 36:
    colour hue
    repeat 4:
        forward 10
        turn 90
    turn 10
    hue = hue + 10`;

export const COIL = `to coil(size):
    if size > 120:
        return 0
    colour size * 3
    forward size
    turn 121
    coil(size + 2)

coil(2)`;

export const GOLDEN = `to fib(n):
    if n < 3:
        return 1
    return fib(n - 1) + fib(n - 2)

let n = 1
repeat 9:
    colour n * 40
    repeat 6:
        forward fib(n)
        turn 90
    turn -90
    n = n + 1`;
