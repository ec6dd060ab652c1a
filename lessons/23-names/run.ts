import { NameInterpreter as OurInterpreter } from "#earlier/23-names";
import { draw, NameInterpreter, parse } from "../../exercises/23-names.ts";
import type { Part } from "../figure.ts";
import type { Frame, Row } from "../kit.ts";
import { caught, type Outcome, resultPart, resultRows } from "../support/pen.ts";
import { scopeFrames } from "./scopes.ts";

const outcomeOf = (source: string): Outcome => caught(() => ({ strokes: draw(source) }));

export function run(source: string): Row[] {
  return resultRows(outcomeOf(source));
}

export function picture(source: string): Part[] {
  return [resultPart(outcomeOf(source))];
}

/** The learner's tree, run by our interpreter. */
export function parsed(source: string): Part[] {
  return [resultPart(caught(() => ({ strokes: new OurInterpreter().run(parse(source)) })))];
}

export function frames(source: string): Frame[] {
  return scopeFrames(source, new NameInterpreter(), parse);
}

export const inputs: string[] = [
  "let size = 0\nrepeat 1:\n  repeat 1:\n    size = size + 5\nforward size\n",
  "let size = 1\nrepeat 1:\n  let size = 2\n  size = 9\nforward size\n",
];
