import { describe, expect, it } from "vitest";
import * as reference from "#earlier/20-run-a-tree";
import { parse as expression } from "#earlier/21-precedence";
import { parse } from "#earlier/22-statements-and-blocks";
import type { Expression, Statement } from "#given/pen-tree";
import { draw, Interpreter } from "../../exercises/20-run-a-tree.ts";
import { forAll, unchanging } from "../generated.ts";
import {
  ARITHMETIC,
  COMPARISONS,
  drawingChecks,
  expressions,
  lines,
  programs,
  programView,
  sameLines,
} from "../support/pen-checks.ts";
import { headOf, written } from "../support/pen-trees.ts";
import { CHOICE, HOUSE, ROSETTE, STAR } from "./pictures.ts";

const { lengths, strokes, agrees } = drawingChecks(
  (source) => unchanging(draw)(parse(source)),
  (source) => reference.draw(parse(source)),
  true,
);

/** Lessons 23 and 24 replace these methods, so every node has to go through them. */
function visits(source: string, method: string, expected: string[]) {
  const seen: Record<string, string[]> = { runBlock: [], execute: [], evaluate: [] };
  class Watched extends Interpreter {
    runBlock(block: Statement[]) {
      if (block.length > 0) seen.runBlock.push(`the block from line ${block[0].line}`);
      super.runBlock(block);
    }
    execute(statement: Statement) {
      seen.execute.push(headOf(statement));
      super.execute(statement);
    }
    evaluate(node: Expression) {
      seen.evaluate.push(written(node));
      return super.evaluate(node);
    }
  }
  new Watched().runBlock(parse(source));
  sameLines(seen[method], expected, {
    message: `this.${method} was not called on just these, in this order.`,
    ...programView(source),
  });
}

const MOVES = ["forward 10", "forward 3", "jump 5", "turn 90", "turn 45"];

describe("step 1: a list of statements", () => {
  it("forward draws a stroke", () => {
    expect(draw(parse("forward 10"))).toEqual([{ x1: 0, y1: 0, x2: 0, y2: 10 }]);
  });

  it("every statement runs, in order", () => {
    lengths(lines("forward 1", "forward 2", "forward 3"), [1, 2, 3]);
  });

  it("turn turns the pen clockwise, and draws nothing", () => {
    strokes(lines("turn 90", "forward 10"), ["(0, 0) to (10, 0)"]);
  });

  it("jump moves the pen, and draws nothing", () => {
    strokes(lines("jump 5", "forward 10"), ["(0, 5) to (0, 15)"]);
  });

  it("each statement goes through execute, and each expression through evaluate", () => {
    const source = lines("forward 1", "turn 2", "jump 3");
    visits(source, "execute", source.split("\n"));
    visits(source, "evaluate", ["1", "2", "3"]);
  });

  it("it draws the house", () => {
    agrees(HOUSE);
  });

  it("any list of these statements is drawn", () => {
    forAll(programs(MOVES, []), agrees, 40);
  });
});

describe("step 2: the value of a tree", () => {
  it("+ adds", () => {
    lengths("forward 2 + 3", [5]);
  });

  it("- takes the right side from the left side", () => {
    lengths("forward 10 - 3", [7]);
  });

  it("* multiplies", () => {
    lengths("forward 4 * 3", [12]);
  });

  it("/ divides the left side by the right side, and does not round", () => {
    lengths("forward 5 / 2", [2.5]);
  });

  it("the left side can be a tree", () => {
    lengths("forward 2 * 3 + 1", [7]);
  });

  it("the right side can be a tree", () => {
    lengths("forward 1 + 2 * 3", [7]);
  });

  it("a tree can be as deep as it likes", () => {
    expect(new Interpreter().evaluate(expression("2 * 3 + 20 / 4"))).toBe(11);
    lengths("forward 100 - (2 + 3 * (9 - 4)) * 2", [66]);
  });

  it("each side is evaluated once, the left side first", () => {
    visits("forward 1 / 2", "evaluate", ["(1 / 2)", "1", "2"]);
  });

  it("it draws the star", () => {
    agrees(STAR);
  });

  it("any arithmetic has the right value", () => {
    forAll(expressions(ARITHMETIC), (text) => agrees(`forward ${text} + 1`), 60);
  });
});

describe("step 3: repeat", () => {
  it("the block runs that many times", () => {
    lengths(lines("repeat 3:", "  forward 10"), [10, 10, 10]);
  });

  it("each round runs the whole block, and what follows runs once", () => {
    lengths(lines("repeat 2:", "  forward 1", "  forward 2", "forward 3"), [1, 2, 1, 2, 3]);
  });

  it("the count is an expression, and is rounded down", () => {
    lengths(lines("repeat 5 / 2:", "  forward 1"), [1, 1]);
  });

  it("a count below 1 gives no rounds", () => {
    const counts = ["1", "0", "0.5", "1 - 3"];
    lengths(lines(...counts.map((count, at) => `repeat ${count}:\n  forward ${at + 1}`)), [1]);
  });

  it("a block can hold another repeat", () => {
    lengths(lines("repeat 2:", "  repeat 2:", "    forward 1", "  forward 5"), [1, 1, 5, 1, 1, 5]);
  });

  it("the count is evaluated once", () => {
    visits(lines("repeat 2:", "  turn 9"), "evaluate", ["2", "9", "9"]);
  });

  it("each round goes through runBlock", () => {
    const blocks = [1, 2, 2].map((line) => `the block from line ${line}`);
    visits(lines("repeat 2:", "  turn 9"), "runBlock", blocks);
  });

  it("it draws the rosette", () => {
    agrees(ROSETTE);
  });

  it("any nest of repeats is drawn", () => {
    const nests = programs(MOVES, ["repeat 2", "repeat 0", "repeat 3 / 2"]);
    forAll(nests, (source) => agrees(`repeat 1:\n  forward 1\n${source}`), 40);
  });
});

describe("step 4: if and else", () => {
  const compared = (sign: string) =>
    lines(...["1", "2", "3"].map((left) => `forward ${left} ${sign} 2`));

  it("a comparison gives 1 if it holds, and 0 if it does not", () => {
    lengths(compared("<"), [1, 0, 0]);
    lengths(compared(">"), [0, 0, 1]);
    lengths(compared("<="), [1, 1, 0]);
    lengths(compared(">="), [0, 1, 1]);
    lengths(compared("=="), [0, 1, 0]);
  });

  it("a comparison gives a number, not true or false", () => {
    expect(new Interpreter().evaluate(expression("1 < 2"))).toBe(1);
    expect(new Interpreter().evaluate(expression("1 == 2"))).toBe(0);
    for (const sign of COMPARISONS) {
      const wanted = new reference.Interpreter().evaluate(expression(`2 ${sign} 2`));
      expect(new Interpreter().evaluate(expression(`2 ${sign} 2`))).toBe(wanted);
    }
  });

  it("an if runs its block once, unless the condition is 0", () => {
    lengths(lines("if 1:", "  forward 1", "if 0:", "  forward 2", "forward 3"), [1, 3]);
  });

  it("every number but 0 counts as true", () => {
    const conditions = ["3", "0.5", "1 - 2"];
    lengths(lines(...conditions.map((it, at) => `if ${it}:\n  forward ${at + 1}`)), [1, 2, 3]);
  });

  it("the else block runs if the condition is 0", () => {
    lengths(lines("if 0:", "  forward 1", "else:", "  forward 2"), [2]);
  });

  it("the else block does not run otherwise", () => {
    lengths(lines("if 1:", "  forward 1", "else:", "  forward 2"), [1]);
  });

  it("the condition is evaluated once, and the block goes through runBlock", () => {
    const source = lines("if 0:", "  turn 8", "else:", "  turn 9", "if 1:", "  turn 7");
    visits(source, "evaluate", ["0", "9", "1", "7"]);
    const blocks = [1, 4, 6].map((line) => `the block from line ${line}`);
    visits(source, "runBlock", blocks);
  });

  it("it draws the ring of stars", () => {
    agrees(CHOICE);
  });

  it("any program is drawn", () => {
    const all = programs(MOVES, ["repeat 2", "if 1 < 2", "if 2 <= 1 else", "if 2 == 2 else"]);
    forAll(all, (source) => agrees(`if 1:\n  forward 1\n${source}`), 40);
  });
});
