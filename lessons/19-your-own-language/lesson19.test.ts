import type * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as reference from "#earlier/19-your-own-language";
import { draw } from "../../exercises/19-your-own-language.ts";
import { forAll } from "../generated.ts";
import { LINE, SQUARE, STAR, TREE } from "./pictures.ts";
import * as programs from "./programs.ts";

const TOLERANCE = 0.001;
const ENDS = ["x1", "y1", "x2", "y2"];

/** A coordinate that is near enough is taken as exact, so a failure shows only what is wrong. */
function expectStrokes(source: string, strokes: object[]) {
  const result = Object(draw(source));
  if (result.error || !Array.isArray(result.strokes)) return expect(result).toEqual({ strokes });
  const snapped = result.strokes.map((stroke: unknown, at: number) => {
    const ends = ENDS.map((end) => {
      const [actual, wanted] = [Object(stroke)[end], Object(strokes[at])[end]];
      return [end, Math.abs(actual - wanted) < TOLERANCE ? wanted : actual];
    });
    return Object.fromEntries(ends);
  });
  expect({ strokes: snapped }).toEqual({ strokes });
}

/** Each stroke is [x1, y1, x2, y2]. */
function draws(source: string, ...strokes: number[][]) {
  expectStrokes(
    source,
    strokes.map(([x1, y1, x2, y2]) => ({ x1, y1, x2, y2 })),
  );
}

/** Strokes of these lengths, one after another, straight up. */
function climbs(source: string, ...lengths: number[]) {
  let y = 0;
  const strokes = lengths.map((length) => {
    y += length;
    return [0, y - length, 0, y];
  });
  draws(source, ...strokes);
}

function refuses(source: string, kind: string, line?: number) {
  const error = line === undefined ? { kind } : { kind, line };
  const result = Object(draw(source));
  // A long list of strokes would bury what matters.
  const seen = result.error ? result : { error: "none: the program ran to its end" };
  expect(seen).toMatchObject({ error });
}

function agrees(source: string) {
  const expected = reference.draw(source);
  if ("error" in expected) refuses(source, expected.error.kind, expected.error.line);
  else expectStrokes(source, expected.strokes);
}

function agreesOn(sources: fc.Arbitrary<string>) {
  it("agrees with the reference on generated programs", () => forAll(sources, agrees, 30));
}

describe("step 1: a line", () => {
  it("forward draws a stroke, and the pen starts facing up", () => {
    draws("forward 10", [0, 0, 0, 10]);
  });

  it("turn is clockwise, and jump draws nothing", () => {
    draws("forward 10\nturn 90\njump 5\nforward 2 * 3", [0, 0, 0, 10], [5, 10, 11, 10]);
  });

  it("a negative number goes the other way, and 0 still makes a stroke", () => {
    draws("turn -90\nforward -4\nforward 0", [0, 0, 4, 0], [4, 0, 4, 0]);
  });

  it("comments and blank lines do nothing", () => {
    draws("");
    climbs("# up\n\nforward 1  # a bit\n   \n  \t# more\nforward 2#\n", 1, 2);
  });

  it("spacing within a line is free, and lines can end as on Windows", () => {
    climbs("forward   1 \r\n\r\nforward(2)\r\nforward\t3\r\nforward-1", 1, 2, 3, -1);
  });

  it("draws the line in the lesson", () => agrees(LINE));

  agreesOn(programs.lines);
});

describe("step 2: a square", () => {
  it("repeat runs its whole block each time", () => {
    draws(
      "repeat 4:\n    forward 10\n    turn 90",
      [0, 0, 0, 10],
      [0, 10, 10, 10],
      [10, 10, 10, 0],
      [10, 0, 0, 0],
    );
  });

  it("a line that goes back to the left is outside the block", () => {
    climbs("repeat 4:\n    forward 10\nturn 90\n", 10, 10, 10, 10);
    climbs("repeat 2:\n  forward 1\nforward 5", 1, 1, 5);
  });

  it("a count is rounded down, and may be nothing", () => {
    climbs("repeat 2.9:\n  forward 1", 1, 1);
    climbs("repeat 0:\n  forward 1\nrepeat -2:\n  forward 2\nforward 3", 3);
  });

  it("blocks nest, at any width", () => {
    climbs("repeat 2:\n repeat 2:\n        forward 1\n forward 2", 1, 1, 2, 1, 1, 2);
  });

  it("one line can close two blocks", () => {
    climbs("repeat 2:\n  repeat 2:\n    forward 1\nforward 2", 1, 1, 1, 1, 2);
  });

  it("comments and blank lines open and close nothing", () => {
    climbs("repeat 2:  # twice\n\n  forward 1\n# still inside:\n\n  forward 2", 1, 2, 1, 2);
  });

  it("draws the square in the lesson", () => agrees(SQUARE));

  agreesOn(programs.loops);
});

describe("step 3: a star", () => {
  it("a procedure runs when it is called, and not before", () => {
    climbs("to up():\n  forward 1\nforward 5\nup()\nup( )", 5, 1, 1);
  });

  it("parameters take the arguments in order", () => {
    climbs("to up(a, b):\n  forward a - b\nup(5, 1 + 1)", 3);
    climbs("to  up (a,b) :\n  repeat a:\n    forward b\nup ((1 + 1), (3))", 3, 3);
  });

  it("a tab will do wherever a space will, after the indent", () => {
    const definition = "to\tup\t(\ta\t,\tb\t)\t:\t\n  repeat\ta\t:\n    forward\tb\t";
    climbs(`${definition}\nup\t(\t2\t,\t3\t)\t`, 3, 3);
    climbs("to up(\t):\n  forward 1\nup(\t)", 1);
  });

  it("there can be many parameters, with any names", () => {
    climbs("to _up(a, A, b_2, _):\n  forward a + A * b_2 - _\n_up(1, 2, 3, 4)", 3);
  });

  it("a call may stand above the definition", () => {
    climbs("up(2)\nto up(n):\n  forward n", 2);
  });

  it("a call leaves its caller's parameters alone", () => {
    climbs("to a(n):\n  b(n + 1)\n  forward n\nto b(n):\n  forward n\na(1)", 2, 1);
  });

  it("every argument is worked out with the caller's values", () => {
    climbs("to a(x, y):\n  b(y, x)\nto b(x, y):\n  forward x\n  forward y\na(1, 2)", 2, 1);
  });

  it("the pen stays where a procedure leaves it", () => {
    draws("to right():\n  jump 1\n  turn 90\nright()\nforward 2", [0, 1, 2, 1]);
  });

  it("a name may start with a keyword, and capitals count", () => {
    climbs("to top():\n  forward 1\nto turn_2(turn):\n  forward turn\ntop()\nturn_2(2)", 1, 2);
    climbs("to If():\n  forward 1\nto constructor():\n  forward 2\nIf()\nconstructor()", 1, 2);
  });

  it("draws the stars in the lesson", () => agrees(STAR));

  agreesOn(programs.procedures);
});

describe("step 4: a tree", () => {
  it("if runs its block when the comparison holds", () => {
    climbs("if 2 > 1:\n  forward 1\nif 2 < 1:\n  forward 2\nforward 3", 1, 3);
  });

  it("any number but 0 runs the block, once", () => {
    climbs("if 3:\n  forward 1\nif -0.5:\n  forward 2\nif 0:\n  forward 3", 1, 2);
  });

  it("each call of a procedure has its own parameters", () => {
    climbs("to up(n):\n    if n > 0:\n        up(n - 1)\n        forward n\nup(3)\n", 1, 2, 3);
  });

  it("two procedures can call each other", () => {
    climbs("to a(n):\n  if n:\n    b(n)\nto b(n):\n  forward n\n  a(n - 1)\na(2)", 2, 1);
  });

  it("draws the tree in the lesson", () => agrees(TREE));

  agreesOn(programs.recursions);
});

describe("step 5: errors and limits", () => {
  it("indent: a line goes further right with no header", () => {
    refuses("forward 1\n\n  forward 2", "indent", 3);
    refuses(" forward 1", "indent", 1);
  });

  it("indent: a line goes back to no open block", () => {
    refuses("repeat 2:\n    forward 1\n  forward 2", "indent", 3);
    refuses("if 1:\n  turn 1\nif 1:\n    turn 1\n  turn 1", "indent", 5);
  });

  it("indent: a header has no block", () => {
    refuses("repeat 2:\n\nforward 1", "indent", 1);
    refuses("forward 1\nto up():\n  # later\n", "indent", 2);
  });

  it("indent: a tab", () => {
    refuses("repeat 2:\n  forward 1\n \tforward 2", "indent", 3);
    refuses("forward 1\n\tforward 2", "indent", 2);
  });

  it("syntax: a line is no statement", () => {
    refuses("# a walk\nwalk 10", "syntax", 2);
    refuses("forward10", "syntax", 1);
    refuses("repeat 22", "syntax", 1);
    refuses("to up():\n  turn 1\nup() 2", "syntax", 3);
  });

  it("a colon after a plain statement is a mistake", () => {
    expect(draw("turn 1\nforward 1:")).toMatchObject({ error: { line: 2 } });
  });

  it("syntax: an expression is missing or malformed", () => {
    refuses("turn 1\nforward", "syntax", 2);
    refuses("repeat (2:\n  turn 1", "syntax", 1);
    refuses("turn 1 2", "syntax", 1);
  });

  it("syntax: a definition is malformed, or is inside a block", () => {
    refuses("to up:\n  turn 1", "syntax", 1);
    refuses("to 2up():\n  turn 1", "syntax", 1);
    refuses("to up(a,):\n  turn 1", "syntax", 1);
    for (const parameter of ["2", "2b", "b c", "b + 1", "b-c", "(b)"]) {
      refuses(`to up(a, ${parameter}):\n  turn 1`, "syntax", 1);
    }
    refuses("if 1:\n  to up():\n    turn 1", "syntax", 2);
  });

  it("name: there is no such procedure", () => {
    refuses("forward 1\nsquare(10)", "name", 2);
    refuses("toString()", "name", 1);
    refuses("to up():\n  turn 1\nUp()", "name", 3);
  });

  it("name: a procedure sees no parameters but its own", () => {
    refuses("to a(n):\n  b()\nto b():\n  forward n\na(1)", "name", 4);
    refuses("to a(n):\n  turn n\na(1)\nforward n", "name", 4);
  });

  it("name: a name is taken", () => {
    refuses("to a():\n  turn 1\nto a():\n  turn 2", "name", 3);
    for (const keyword of ["forward", "jump", "turn", "repeat", "if", "to"]) {
      refuses(`to ${keyword}():\n  turn 1`, "name", 1);
    }
    refuses("to a(n, m, n):\n  turn n\na(1, 1, 1)", "name", 1);
  });

  it("arguments: too few or too many", () => {
    refuses("to a(m, n):\n  turn m\na(1)", "arguments", 3);
    refuses("to a():\n  turn 1\na(1)", "arguments", 3);
  });

  it("number: a division by 0", () => {
    refuses("to a(n):\n  forward 1 / n\na(0)", "number", 2);
  });

  it("one program leaves nothing behind for the next", () => {
    climbs("to once():\n  forward 1\nonce()", 1);
    refuses("once()", "name", 1);
  });

  agreesOn(programs.withOneError);

  it("a long program that ends is not stopped", () => {
    climbs("repeat 9997:\n  jump 1\njump -9997\nforward 1", 1);
  });

  it("a program that makes many calls, or deep ones, is not stopped", () => {
    climbs("to a():\n  turn 0\nrepeat 4000:\n  a()\nforward 1", 1);
    climbs("to a(n):\n  if n > 1:\n    a(n - 1)\na(50)\nforward 1", 1);
    climbs("to a(n):\n if n > 1:\n  repeat 1:\n   if 1:\n    a(n - 1)\na(50)\nforward 1", 1);
  });

  it("limit: an endless recursion is stopped before JavaScript's stack runs out", () => {
    refuses("to spin():\n  spin()\nspin()", "limit");
    refuses("to spin():\n  turn 1\n  spin()\nspin()", "limit");
  });

  it("limit: a program that draws without end is stopped", () => {
    refuses("repeat 1000000000:\n  forward 1", "limit");
  });

  it("limit: a program that draws nothing, and does not end, is stopped", () => {
    refuses("repeat 2000:\n  repeat 2000:\n    repeat 2000:\n      if 0:\n        turn 1", "limit");
  });

  it("limit: the calls multiply, and never go very deep", () => {
    refuses("to a(n):\n  if n:\n    a(n - 1)\n    a(n - 1)\na(40)", "limit");
  });

  it("a program that was stopped uses up nothing of the next one's limit", () => {
    refuses("to spin():\n  turn 1\n  spin()\nspin()", "limit");
    climbs("to up():\n  forward 1\nup()", 1);
  });
});
