import type * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as reference from "#earlier/19-your-own-language";
import { draw } from "../../exercises/19-your-own-language.ts";
import { forAll } from "../generated.ts";
import { showing } from "../support/showing.ts";
import { LINE, SQUARE, STAR, TREE } from "./pictures.ts";
import * as programs from "./programs.ts";

const TOLERANCE = 0.001;
const ENDS = ["x1", "y1", "x2", "y2"];

/** The words of a message are the learner's own, so no test compares them. */
function outline({ error }: { error?: Record<string, unknown> }) {
  return { error: error?.kind ? { kind: error.kind, line: error.line } : error };
}

function inWords({ kind, line, message }: Record<string, unknown>): string {
  if (typeof kind !== "string") throw new Error("This is not the shape of an error.");
  const place = line === undefined ? "" : ` on line ${line}`;
  return `an error of kind "${kind}"${place}${message ? `: ${message}` : ""}`;
}

/** A coordinate that is near enough is taken as exact, so a failure shows only what is wrong. */
function expectStrokes(source: string, strokes: object[]) {
  const result = Object(draw(source));
  if (result.error) {
    return showing(
      () => expect(outline(result)).toEqual({ strokes }),
      () => ({
        message: "draw gave an error, but this program has no mistake.",
        sections: { Actual: [inWords(result.error)] },
      }),
    );
  }
  if (!Array.isArray(result.strokes)) return expect(result).toEqual({ strokes });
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

function whatCame(error: { kind: unknown } | undefined, kind: string): string {
  if (!error) return "no error, but there should be one";
  return error.kind === kind
    ? "the right kind of error, on the wrong line"
    : "the wrong kind of error";
}

function refuses(source: string, kind: string, line?: number) {
  const error = line === undefined ? { kind } : { kind, line };
  const result = Object(draw(source));
  if (!result.error && !Array.isArray(result.strokes)) return expect(result).toEqual({ error });
  showing(
    () => expect(outline(result)).toMatchObject({ error }),
    () => ({
      message: `draw gave ${whatCame(result.error, kind)}.`,
      sections: {
        Expected: [inWords(error)],
        Actual: [result.error ? inWords(result.error) : "the program ran to its end"],
      },
    }),
  );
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

  it("each statement carries on from the last", () => {
    climbs("forward 1\nforward 2", 1, 2);
  });

  it("turn is clockwise, and jump draws nothing", () => {
    draws("forward 10\nturn 90\njump 5\nforward 2 * 3", [0, 0, 0, 10], [5, 10, 11, 10]);
  });

  it("an expression is the whole rest of its line", () => {
    climbs("forward 1 + 2 * (3 - 1)\nforward 2.5", 5, 2.5);
  });

  it("a negative number goes the other way", () => {
    draws("turn -90\nforward -4", [0, 0, 4, 0]);
  });

  it("0 still makes a stroke", () => {
    climbs("forward 0\nforward 1", 0, 1);
  });

  it("an empty program draws nothing", () => {
    draws("");
  });

  it("a blank line does nothing", () => {
    climbs("forward 1\n\n   \n\t\nforward 2\n", 1, 2);
  });

  it("spaces at the end of a line do nothing", () => {
    climbs("forward 1 \nforward 2   ", 1, 2);
  });

  it("a comment can have a line to itself", () => {
    climbs("# up\nforward 1\n  \t# more\nforward 2", 1, 2);
  });

  it("a comment can follow code", () => {
    climbs("forward 1  # a bit\nforward 2#\nforward 3#4", 1, 2, 3);
  });

  it("a comment starts at the first #", () => {
    climbs("forward 1 # step #2\n## forward 2", 1);
  });

  it("spare spaces do nothing", () => {
    climbs("forward   1\nforward  2", 1, 2);
  });

  it("a tab can follow a keyword", () => {
    climbs("forward\t3\t", 3);
  });

  it("a keyword needs no space after it", () => {
    climbs("forward(2)\nforward-1\nforward.5", 2, -1, 0.5);
  });

  it("lines can end as on Windows", () => {
    climbs("forward 1\r\n\r\n# up\r\nforward 2 # on\r\n", 1, 2);
  });

  it("draws the line in the lesson", () => agrees(LINE));

  agreesOn(programs.lines);
});

describe("step 2: a square", () => {
  it("repeat runs its block that many times", () => {
    climbs("repeat 3:\n    forward 1", 1, 1, 1);
  });

  it("repeat runs its whole block each time", () => {
    draws(
      "repeat 4:\n    forward 10\n    turn 90",
      [0, 0, 0, 10],
      [0, 10, 10, 10],
      [10, 10, 10, 0],
      [10, 0, 0, 0],
    );
  });

  it("a block need not be four spaces in", () => {
    climbs("repeat 3:\n  forward 1", 1, 1, 1);
  });

  it("a line that goes back to the left is outside the block", () => {
    climbs("repeat 4:\n    forward 10\nturn 90\n", 10, 10, 10, 10);
    climbs("repeat 2:\n  forward 1\nforward 5", 1, 1, 5);
  });

  it("a count is an expression", () => {
    climbs("repeat 1 + 1:\n  forward 1", 1, 1);
    climbs("repeat(2) :\n  forward 1", 1, 1);
  });

  it("a count is rounded down", () => {
    climbs("repeat 2.9:\n  forward 1", 1, 1);
    climbs("repeat 0.5:\n  forward 1");
  });

  it("a count of 0 skips the block", () => {
    climbs("repeat 0:\n  forward 1\n  forward 2\nforward 3", 3);
  });

  it("a negative count skips the block", () => {
    climbs("repeat -2:\n  forward 2\nforward 3", 3);
  });

  it("a block may be indented by any amount", () => {
    climbs("repeat 2:\n forward 1\nrepeat 2:\n       forward 2", 1, 1, 2, 2);
  });

  it("blocks nest", () => {
    climbs("repeat 2:\n repeat 2:\n        forward 1\n forward 2", 1, 1, 2, 1, 1, 2);
  });

  it("one line can close two blocks", () => {
    climbs("repeat 2:\n  repeat 2:\n    forward 1\nforward 2", 1, 1, 1, 1, 2);
  });

  it("the end of the file closes every block", () => {
    climbs("repeat 2:\n  repeat 1:\n    repeat 1:\n      forward 1\n", 1, 1);
  });

  it("a header may have a comment or a space after its colon", () => {
    climbs("repeat 2:  # twice\n  forward 1\nrepeat 1: \n  forward 2", 1, 1, 2);
    climbs("repeat 2:\r\n  forward 1\r\n", 1, 1);
  });

  it("a blank line opens and closes nothing", () => {
    climbs("repeat 2:\n\n  forward 1\n\n \n      \n\t\n  forward 2", 1, 2, 1, 2);
  });

  it("a comment opens and closes nothing", () => {
    climbs("repeat 2:\n  forward 1\n# still inside:\n     # too\n  forward 2  # so:", 1, 2, 1, 2);
  });

  it("draws the square in the lesson", () => agrees(SQUARE));

  agreesOn(programs.loops);
});

describe("step 3: a star", () => {
  it("a procedure runs when it is called, and not before", () => {
    climbs("to up():\n  forward 1\nforward 5\nup()\nup()", 5, 1, 1);
  });

  it("a parameter stands for its argument", () => {
    climbs("to up(n):\n  forward n\nup(2)\nup(3)", 2, 3);
  });

  it("parameters take the arguments in order", () => {
    climbs("to up(a, b):\n  forward a - b\nup(5, 1 + 1)", 3);
  });

  it("a list needs no space after its commas", () => {
    climbs("to up(a,b):\n  forward a - b\nup(5,2)", 3);
  });

  it("a list that holds only spaces is empty", () => {
    climbs("to up( ):\n  forward 1\nup( )", 1);
  });

  it("an argument may hold parentheses", () => {
    climbs("to up(a, b):\n  forward a - b\nup((1 + 1) * 3, (2))", 4);
  });

  it("a block inside a procedure can use its parameters", () => {
    climbs("to up(a, b):\n  repeat a:\n    forward b\nup(2, 3)", 3, 3);
  });

  it("spaces may stand around any part of a definition or a call", () => {
    climbs("to  up ( a , b ) :\n  forward a - b\nup ( 5 , 2 )", 3);
  });

  it("a tab will do wherever a space will, after the indent", () => {
    climbs(
      "to\tup\t(\ta\t,\tb\t)\t:\t\n  repeat\ta\t:\n    forward\tb\t\nup\t(\t2\t,\t3\t)\t",
      3,
      3,
    );
    climbs("to up(\t):\n  forward 1\nup(\t)", 1);
  });

  it("a name may hold capitals, digits and underscores", () => {
    climbs("to _Up2(a, A, b_2, _):\n  forward a + A * b_2 - _\n_Up2(1, 2, 3, 4)", 3);
  });

  it("a call may stand above the definition", () => {
    climbs("up(2)\nto up(n):\n  forward n", 2);
  });

  it("one procedure can call another", () => {
    climbs("to a(m):\n  b(m + 1)\nto b(n):\n  forward n\na(1)", 2);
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

  it("a name may start with a keyword", () => {
    climbs("to top():\n  forward 1\nto turn_2():\n  forward 2\ntop()\nturn_2()", 1, 2);
    climbs("to repeats():\n  forward 1\nto forward2():\n  jump 0\nrepeats()\nforward2()", 1);
  });

  it("a parameter may be named after a keyword", () => {
    climbs("to up(turn, to):\n  forward turn - to\nup(3, 1)", 2);
  });

  it("capitals count", () => {
    climbs("to Turn(n):\n  forward n\nto If():\n  forward 2\nTurn(1)\nIf()", 1, 2);
    climbs("to up():\n  forward 1\nto Up():\n  forward 2\nup()\nUp()", 1, 2);
  });

  it("a name may be one that JavaScript uses", () => {
    climbs("to constructor(valueOf):\n  forward valueOf\nconstructor(2)", 2);
  });

  it("draws the stars in the lesson", () => agrees(STAR));

  agreesOn(programs.procedures);
});

describe("step 4: a tree", () => {
  it("if runs its block when the comparison holds", () => {
    climbs("if 2 > 1:\n  forward 1\nif 2 < 1:\n  forward 2\nforward 3", 1, 3);
  });

  it("a number above 1 runs the block, once", () => {
    climbs("if 3:\n  forward 1\nif 0:\n  forward 3", 1);
  });

  it("if runs its block for a fraction, or a negative number", () => {
    climbs("if -2:\n  forward 1\nif 0.5:\n  forward 2", 1, 2);
  });

  it("if needs no space, and a name may start with it", () => {
    climbs("to iffy():\n  forward 1\nif(1):\n  iffy()", 1);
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
  it("syntax: an expression is malformed", () => {
    refuses("turn 1 2", "syntax", 1);
    refuses("turn 1 +", "syntax", 1);
  });

  it("lines count from 1, with blank lines and comments", () => {
    refuses("turn 1\n\n# next\nturn 1 2", "syntax", 4);
    refuses("turn 1\r\n\r\nturn 1 2\r\n", "syntax", 3);
  });

  it("number: an expression divides by 0, or is too large", () => {
    refuses("to a(n):\n  forward 1 / n\na(0)", "number", 2);
    refuses("repeat 2:\n  turn 100000000 * 100000000", "number", 2);
  });

  it("an error comes with a message, and no strokes", () => {
    expect(draw("forward 1\nturn 1 / 0")).toMatchObject({ error: { message: expect.any(String) } });
    expect(Object(draw("forward 1\nturn 1 / 0")).strokes ?? []).toEqual([]);
  });

  it("indent: a line goes further right with no header", () => {
    refuses("forward 1\n\n  forward 2", "indent", 3);
    refuses("repeat 1:\n  turn 1\n    turn 2", "indent", 3);
  });

  it("indent: the first line is not at the margin", () => {
    refuses(" forward 1", "indent", 1);
  });

  it("indent: a line goes back to no open block", () => {
    refuses("repeat 2:\n    forward 1\n  forward 2", "indent", 3);
    refuses("if 1:\n  turn 1\nif 1:\n    turn 1\n  turn 1", "indent", 5);
  });

  it("indent: a header has no block", () => {
    refuses("repeat 2:\n\nforward 1", "indent", 1);
    refuses("if 1:\n  if 1:\n  turn 1", "indent", 2);
    refuses("to up():\nturn 1", "indent", 1);
  });

  it("indent: the file ends after a header", () => {
    refuses("forward 1\nto up():\n  # later\n", "indent", 2);
    refuses("repeat 2:", "indent", 1);
  });

  it("indent: a tab", () => {
    refuses("repeat 2:\n  forward 1\n \tforward 2", "indent", 3);
    refuses("repeat 2:\n  \tforward 1", "indent", 2);
    refuses("forward 1\n\tforward 2", "indent", 2);
  });

  it("syntax: a line is no statement", () => {
    refuses("# a walk\nwalk 10", "syntax", 2);
    refuses("to up():\n  turn 1\nup", "syntax", 3);
    refuses("10", "syntax", 1);
  });

  it("syntax: a keyword is a whole word, in small letters", () => {
    refuses("forward10", "syntax", 1);
    refuses("Forward 10", "syntax", 1);
  });

  it("syntax: an expression is missing", () => {
    refuses("turn 1\nforward", "syntax", 2);
    refuses("repeat:\n  turn 1", "syntax", 1);
  });

  it("syntax: a header has no colon", () => {
    refuses("repeat 22", "syntax", 1);
    refuses("repeat 22\n  turn 1", "syntax", 1);
    refuses("if 11\n  turn 1", "syntax", 1);
    refuses("to up()\n  turn 1", "syntax", 1);
  });

  it("syntax: code follows a header's colon", () => {
    refuses("repeat 2: 3\n  turn 1", "syntax", 1);
    refuses("if 1: 3\n  turn 1", "syntax", 1);
    refuses("to up(): 3\n  turn 1", "syntax", 1);
    refuses("repeat 2::\n  turn 1", "syntax", 1);
  });

  it("a colon after a plain statement is a mistake", () => {
    expect(draw("turn 1\nforward 1:")).toMatchObject({ error: { line: 2 } });
  });

  it("syntax: code stands before or after a call", () => {
    refuses("to up():\n  turn 1\nup() 2", "syntax", 3);
    refuses("to up():\n  turn 1\ngo up()", "syntax", 3);
    refuses("to up():\n  turn 1\nup(", "syntax", 3);
  });

  it("syntax: an argument is empty", () => {
    refuses("to up(a, b):\n  turn 1\nup(1,)", "syntax", 3);
    refuses("to up(a, b):\n  turn 1\nup(,1)", "syntax", 3);
  });

  it("syntax: a definition has the wrong form", () => {
    refuses("to up:\n  turn 1", "syntax", 1);
    refuses("to ():\n  turn 1", "syntax", 1);
    refuses("to up() 2:\n  turn 1", "syntax", 1);
    refuses("to go up():\n  turn 1", "syntax", 1);
  });

  it("syntax: a parameter is empty", () => {
    refuses("to up(a,):\n  turn 1", "syntax", 1);
  });

  it("syntax: a name starts with a digit", () => {
    refuses("to 2up():\n  turn 1", "syntax", 1);
    refuses("to up(1):\n  turn 1", "syntax", 1);
    refuses("to up(a, 2b):\n  turn 1", "syntax", 1);
  });

  it("syntax: a parameter is more than a name", () => {
    for (const parameter of ["b c", "b + 1", "b-c", "(b)", "$b"]) {
      refuses(`to up(a, ${parameter}):\n  turn 1`, "syntax", 1);
    }
  });

  it("syntax: a definition is inside a block", () => {
    refuses("if 1:\n  to up():\n    turn 1", "syntax", 2);
    refuses("to a():\n  to b():\n    turn 1\na()", "syntax", 2);
  });

  it("name: there is no such procedure", () => {
    refuses("forward 1\nsquare(10)", "name", 2);
    refuses("to up():\n  turn 1\nUp()", "name", 3);
    refuses("to a():\n  b()\na()", "name", 2);
  });

  it("name: JavaScript's own names are no procedures", () => {
    refuses("toString()", "name", 1);
  });

  it("name: a procedure sees no parameters but its own", () => {
    refuses("to a(n):\n  b()\nto b():\n  forward n\na(1)", "name", 4);
  });

  it("name: a parameter is gone when its call returns", () => {
    refuses("to a(n):\n  turn n\na(1)\nforward n", "name", 4);
  });

  it("name: two procedures have the same name", () => {
    refuses("to a():\n  turn 1\nto a():\n  turn 2", "name", 3);
  });

  it("name: a procedure is named after a keyword", () => {
    for (const keyword of ["forward", "jump", "turn", "repeat", "if", "to"]) {
      refuses(`to ${keyword}():\n  turn 1`, "name", 1);
    }
  });

  it("name: two parameters have the same name", () => {
    refuses("to a(n, n):\n  turn n\na(1, 1)", "name", 1);
    refuses("to a(n, m, n):\n  turn n\na(1, 1, 1)", "name", 1);
  });

  it("arguments: too few", () => {
    refuses("to a(m, n):\n  turn m\na(1)", "arguments", 3);
    refuses("to a(n):\n  turn 1\na()", "arguments", 3);
  });

  it("arguments: too many", () => {
    refuses("to a():\n  turn 1\na(1)", "arguments", 3);
    refuses("to a(n):\n  turn n\na(1, 2)", "arguments", 3);
  });

  it("one program leaves nothing behind for the next", () => {
    climbs("to once():\n  forward 1\nonce()", 1);
    refuses("once()", "name", 1);
  });

  it("agrees with the reference on generated programs", () => {
    for (const sources of programs.withOneError) forAll(sources, agrees, 2);
  });

  it("a long program that ends is not stopped", () => {
    climbs("repeat 9997:\n  jump 1\njump -9997\nforward 1", 1);
  });

  it("a program that makes many calls is not stopped", () => {
    climbs("to a():\n  turn 0\nrepeat 4000:\n  a()\nforward 1", 1);
  });

  it("a program with 50 calls in progress is not stopped", () => {
    climbs("to a(n):\n  if n > 1:\n    a(n - 1)\na(50)\nforward 1", 1);
    climbs("to a(n):\n if n > 1:\n  repeat 1:\n   if 1:\n    a(n - 1)\na(50)\nforward 1", 1);
  });

  it("limit: an endless recursion is stopped before JavaScript's stack runs out", () => {
    refuses("to spin():\n  spin()\nspin()", "limit");
    refuses("to spin():\n  turn 1\n  spin()\nspin()", "limit");
    refuses("to a():\n  if 1:\n    repeat 1:\n      a()\na()", "limit");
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
