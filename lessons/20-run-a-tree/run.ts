import { parse } from "#earlier/22-statements-and-blocks";
import { draw, Interpreter } from "../../exercises/20-run-a-tree.ts";
import type { Part } from "../figure.ts";
import type { Frame, Row } from "../kit.ts";
import { caught, type Outcome, resultPart, resultRows } from "../support/pen.ts";
import { runFrames } from "../support/pen-traces.ts";

const outcomeOf = (source: string): Outcome => caught(() => ({ strokes: draw(parse(source)) }));

export function run(source: string): Row[] {
  return resultRows(outcomeOf(source));
}

export function picture(source: string): Part[] {
  return [resultPart(outcomeOf(source))];
}

export function frames(source: string): Frame[] {
  const interpreter = new Interpreter();
  return runFrames(source, interpreter, () => interpreter.runBlock(parse(source)));
}

export const inputs: string[] = [
  "if 2 <= 2:\n  forward 1\nif 5:\n  forward 2\nif 0 - 1:\n  forward 3\n",
  "repeat 0:\n  forward 1\njump 2\nturn -90\nforward -3\n",
];
