import { describe, expect, it } from "vitest";
import * as reference from "#earlier/24-make-it-yours";
import { PenError } from "#given/pen";
import type { Call, Statement } from "#given/pen-tree";
import { draw, PenInterpreter, parse, showpiece } from "../../exercises/24-make-it-yours.ts";
import { forAll } from "../generated.ts";
import { caught } from "../support/pen.ts";
import {
  accepted,
  drawingChecks,
  lines,
  programs,
  programView,
  refusal,
  sameLines,
  sameTree,
} from "../support/pen-checks.ts";
import { showing } from "../support/showing.ts";
import { COIL, GOLDEN, RAINBOW } from "./pictures.ts";

const { lengths, strokes, agrees } = drawingChecks(draw, reference.draw);
const treeOf = (source: string) => accepted(() => parse(source));

const indented = (source: string) => source.replace(/^/gm, "  ");

const hasCustom = (tree: Statement[]) => JSON.stringify(tree).includes('"type":"custom"');

function holds(claim: boolean, message: string, sections: Record<string, string[]>) {
  showing(
    () => expect(claim).toBe(true),
    () => ({ message, sections, hasInput: true }),
  );
}

function givesFigure(message: string, figure: number) {
  const digits = message.replace(/[ ,._]/g, "");
  holds(digits.includes(`${figure}`), `The message should say that the limit is ${figure}.`, {
    Message: [message],
  });
}

/** `resultOf` must give this for a call of a procedure with that one statement. */
function result(statement: string, expected: number | null) {
  const source = lines("to f():", `  ${statement}`, "f()");
  const [procedure, call] = reference.parse(source);
  const interpreter = new PenInterpreter();
  interpreter.run([procedure]);
  const actual = accepted(() => interpreter.resultOf(call as Call), programView(source));
  sameLines([`${JSON.stringify(actual)}`], [`${expected}`], {
    message: "resultOf gave the wrong result for the call on line 3.",
    ...programView(source),
  });
}

describe("step 1: colour", () => {
  it("colour is a command", () => {
    sameTree(treeOf("colour 100 + 20"), ["colour 100 + 20"]);
  });

  it("it colours the strokes after it", () => {
    expect(draw("colour 120\nforward 10")).toEqual([{ x1: 0, y1: 0, x2: 0, y2: 10, hue: 120 }]);
  });

  it("the hue is an expression", () => {
    strokes(lines("let n = 3", "colour n * 10", "forward 1"), ["(0, 0) to (0, 1), hue 30"]);
  });

  it("every other statement runs as before, and once", () => {
    lengths(lines("let n = 1", "repeat 2:", "  n = n + 1", "  forward n"), [2, 3]);
  });

  it("it draws the rainbow", () => {
    agrees(RAINBOW);
  });

  it("any program with colours is drawn", () => {
    const simple = ["colour 30", "colour 200", "forward 5", "turn 90"];
    forAll(programs(simple, ["repeat 2", "if 0 else"]), agrees, 40);
  });
});

describe("step 2: limits", () => {
  const DIVE = ["to dive(n):", "  if n > 1:", "    dive(n - 1)"];

  it("a program that runs more than 100,000 statements is stopped", () => {
    refusal(() => draw(lines("repeat 100000:", "  turn 1")), "limit", 2);
  });

  it("100,000 statements are allowed, and every kind counts", () => {
    lengths(lines("repeat 99998:", "  turn 0", "forward 1"), [1]);
    refusal(() => draw(lines("repeat 100000:", "  colour 1")), "limit");
  });

  it("a call runs as before", () => {
    lengths(lines("to f(n):", "  forward n", "f(3)"), [3]);
  });

  it("a recursion that never ends is stopped, at the line of the call", () => {
    refusal(() => draw(lines("to spin():", "  turn 1", "  spin()", "spin()")), "limit", 3);
  });

  it("so is a recursion inside several blocks", () => {
    const blocks = ["  if 1:", "    repeat 2:", "      if 1:", "        repeat 2:"];
    refusal(() => draw(lines("to f():", ...blocks, "          f()", "f()")), "limit");
  });

  it("a deep recursion that ends is allowed", () => {
    lengths(lines(...DIVE, "dive(250)", "forward 1"), [1]);
  });

  it("a call that has ended is no longer in progress", () => {
    lengths(lines("to f():", "  turn 0", "repeat 1000:", "  f()", "forward 1"), [1]);
  });

  it("each message gives its figure", () => {
    const tooDeep = refusal(() => draw(lines("to f():", "  f()", "f()")), "limit");
    givesFigure(tooDeep, reference.MOST_CALLS);
    const tooLong = refusal(() => draw(lines("repeat 200000:", "  turn 1")), "limit");
    givesFigure(tooLong, reference.MOST_STATEMENTS);
  });
});

const DOUBLE = ["to double(n):", "  return n * 2"];

describe("step 3: return", () => {
  it("return is a command", () => {
    sameTree(treeOf("to f(n):\n  return n + 1"), ["to f(n):", "  return n + 1"]);
  });

  it("resultOf gives the value that was returned", () => {
    result("return 2 + 3", 5);
    result("return 0", 0);
  });

  it("it gives null if nothing was returned", () => {
    result("turn 1", null);
  });

  it("a return ends the call, and the caller goes on", () => {
    const procedure = ["to f():", "  forward 1", "  return 0", "  forward 2"];
    lengths(lines(...procedure, "f()", "forward 3"), [1, 3]);
  });

  it("a return leaves every block inside its call", () => {
    const procedure = ["to f():", "  repeat 5:", "    forward 1", "    if 1:", "      return 0"];
    lengths(lines(...procedure, "f()", "forward 3"), [1, 3]);
  });

  it("it ends only the innermost call", () => {
    const inner = ["to g():", "  return 0"];
    lengths(lines(...inner, "to f():", "  g()", "  forward 1", "f()"), [1]);
  });

  it("an error inside a call is not taken for a return", () => {
    refusal(() => draw(lines("to f():", "  forward size", "  return 0", "f()")), "name", 2);
  });

  it("a call in an expression has the value that it returns", () => {
    lengths(lines(...DOUBLE, "forward 1 + double(double(3))"), [13]);
    lengths(lines(...DOUBLE, "forward 5 + double(0)"), [5]);
  });

  it("the call is made once", () => {
    lengths(lines("to f():", "  forward 1", "  return 7", "forward f()"), [1, 7]);
  });

  it("it draws the coil", () => {
    agrees(COIL);
  });

  it("a return can stand anywhere in a procedure", () => {
    const bodies = programs(["forward 1", "turn 90", "return 1"], ["repeat 2", "if 0 else"]);
    const check = (body: string) =>
      agrees(lines("to f():", indented(body), "  return 0", "f()", "forward 2"));
    forAll(bodies, check, 40);
  });
});

describe("step 4: tidy up after a return", () => {
  it("after a return, the caller has its own scope again", () => {
    lengths(lines(...DOUBLE, "let n = 1", "forward double(5) + n"), [11]);
    lengths(lines(...DOUBLE, "if 1:", "  let gap = 3", "  double(5)", "  forward gap"), [3]);
  });

  it("after a return, just the calls that still wait are in progress", () => {
    lengths(lines(...DOUBLE, "repeat 1000:", "  double(1)", "forward 1"), [1]);
    refusal(() => draw(lines(...DOUBLE, "to f():", "  jump double(1)", "  f()", "f()")), "limit");
  });

  it("it draws the squares", () => {
    agrees(GOLDEN);
  });

  it("any procedure gives the right value", () => {
    const simple = ["n = n + 1", "n = double(n + 1)", "return n"];
    const check = (body: string) =>
      agrees(
        lines(...DOUBLE, "to f(n):", indented(body), "  return 1", "let n = 7", "forward f(1) + n"),
      );
    forAll(programs(simple, ["repeat 2", "if n > 3 else"]), check, 40);
  });
});

describe("step 5: invent a statement", () => {
  /** The Pen of steps 1 to 4 has no `detour`, so that you are free to invent it yourself. */
  function isPlainPen(source: string) {
    try {
      reference.draw(source);
      return !hasCustom(reference.parse(source));
    } catch (error) {
      if (error instanceof PenError) return false;
      throw error;
    }
  }

  it("the showpiece has something that Pen did not have", () => {
    const source = showpiece();
    expect(typeof source).toBe("string");
    holds(!isPlainPen(source), "Pen could run this program before you added anything.", {
      Program: source.split("\n"),
    });
  });

  it("your parser reads the showpiece", () => {
    const source = showpiece();
    const message =
      "Your parser refused the showpiece. Check that your case in `statement` takes every token of its rule, and that the program needs no change to lessons 20 to 23.";
    expect(accepted(() => parse(source), { message }).length).toBeGreaterThan(0);
  });
});

describe("step 6: run it", () => {
  class Skipping extends reference.PenInterpreter {
    execute(statement: Statement) {
      if (statement.type !== "custom") super.execute(statement);
    }
  }

  it("your statement makes a difference to the picture", () => {
    const source = showpiece();
    const tree = treeOf(source);
    const drawn = accepted(() => draw(source));
    const view = { Program: source.split("\n") };
    holds(drawn.length > 0, "The showpiece ran, but it drew no stroke.", view);
    // A parser may turn a new statement into old ones, and then there is nothing to skip.
    const without = hasCustom(tree) ? caught(() => new Skipping().run(tree)) : [];
    const differs = JSON.stringify(drawn) !== JSON.stringify(without);
    holds(differs, "The showpiece draws the same if your statement is skipped.", view);
  });
});
