// The programs that pen.html starts with. All but the first two are written in the first Pen, and
// within its limits, so the encore's interpreters can draw them too. None uses `detour`, which
// is only in our interpreter.

const BLOSSOM = `# Blossom
# Another seed grows another tree.
let seed = 0.37

to chance():
    seed = 3.99 * seed * (1 - seed)
    return seed

to branch(size):
    colour 25
    forward size
    if size > 9:
        let left = 10 + 24 * chance()
        let right = 10 + 26 * chance()
        turn -left
        branch(size * 0.8)
        turn left + right
        branch(size * (0.6 + chance() / 5))
        turn -right
    else:
        colour 305 + 50 * chance()
        repeat 5:
            forward 5
            jump -5
            turn 72
    jump -size

branch(70)`;

const THREADS = `# Threads
# Each nail on a circle is tied to the
# one 4 times as far round. Try 2 or 7.
let times = 4

to sine(angle):  # near enough
    if angle > 180:
        return -sine(angle - 180)
    else:
        let arch = angle * (180 - angle)
        return 4 * arch / (40500 - arch)

let nail = 0
repeat 360:
    let half = (times - 1) * nail / 2
    colour nail
    jump 1
    turn 90 + half
    forward 2 * sine(half)
    jump -2 * sine(half)
    turn -90 - half
    jump -1
    turn 1
    nail = nail + 1`;

const DAHLIA = `# Dahlia
# Try 137 or 138 for the last turn.
to edge(size):
    repeat 5:
        forward size
        turn 16
    turn 100

to petals(far, left):
    jump far
    turn -32
    edge(far / 10)
    edge(far / 10)
    turn 32
    jump -far
    turn 137.508
    if left > 1:
        petals(far * 0.99, left - 1)

to flower(far):
    petals(far, 30)
    if far > 13:
        flower(far * 0.7397)

flower(100)`;

const FERN = `# Fern
# Each leaf is a smaller fern.
to frond(size, bend):
    if size <= 1.5:
        forward size * 4.5
        jump -size * 4.5
    if size > 1.5:
        forward size
        turn 68
        frond(size * 0.3, -bend)
        turn -136
        frond(size * 0.3, bend)
        turn 68 + bend
        frond(size * 0.86, bend)
        turn -bend
        jump -size

turn 8
frond(40, 3)`;

const DANDELION = `# Dandelion
to seed(size):
    forward size
    turn -66
    repeat 13:
        forward 17
        jump -17
        turn 11
    turn -77
    jump -size

to drift(far, tilt):
    jump far
    turn tilt
    seed(30)
    turn -tilt

repeat 13:
    seed(84)
    turn 9.23
    seed(42)
    turn 9.23
    seed(66)
    turn 9.23
turn 180
repeat 20:
    forward 10
    turn 0.8
turn 196
jump 150
drift(90, 20)
turn -15
drift(65, 5)
turn 65
drift(50, -20)`;

const NAUTILUS = `# Nautilus
# Circles, each a little smaller
# than the last, along a spiral.
to chambers(size, left):
    repeat 30:
        forward size
        turn 12
    jump size * 0.12
    turn 6
    if left > 1:
        chambers(size * 0.985, left - 1)

to shell(size):
    chambers(size, 20)
    if size > 20:
        shell(size * 0.739)

turn 90
shell(100)`;

const DRAGON = `# Dragon
# A strip of paper, folded in half
# ten times and opened out.
to fold(times, way):
    if times:
        fold(times - 1, 1)
        turn 45 * way
        forward 1
        turn 45 * way
        forward 1
        fold(times - 1, -1)

fold(10, 1)`;

const WHIRL = `# Whirl
# Triangles that turn as they shrink.
# Change a number, and see.
to twist(size, way):
    repeat 3:
        forward size
        turn 120 * way
    if size > 6:
        jump size * 0.06
        turn 3.268 * way
        twist(size * 0.9115, way)
        turn -3.268 * way
        jump -size * 0.06

repeat 3:
    twist(100, 1)
    twist(100, -1)
    turn 120`;

export const PEN_EXAMPLES: string[] = [
  THREADS,
  BLOSSOM,
  WHIRL,
  NAUTILUS,
  DAHLIA,
  FERN,
  DANDELION,
  DRAGON,
];
