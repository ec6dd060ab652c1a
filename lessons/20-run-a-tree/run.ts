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
