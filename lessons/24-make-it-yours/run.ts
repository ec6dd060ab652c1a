import { draw, PenInterpreter, parse } from "../../exercises/24-make-it-yours.ts";
import { scopeFrames } from "../23-names/scopes.ts";
import type { Part } from "../figure.ts";
import type { Frame, Row } from "../kit.ts";
import { caught, type Outcome, resultPart, resultRows } from "../support/pen.ts";

const outcomeOf = (source: string): Outcome => caught(() => ({ strokes: draw(source) }));

export function run(source: string): Row[] {
  return resultRows(outcomeOf(source));
}

export function picture(source: string): Part[] {
  return [resultPart(outcomeOf(source))];
}

export function frames(source: string): Frame[] {
  return scopeFrames(source, new PenInterpreter(), parse);
}

export const inputs: string[] = ["to spin():\n  spin()\nspin()\n"];
