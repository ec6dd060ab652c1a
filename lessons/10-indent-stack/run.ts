import { type LogicalLine, logicalLines } from "#earlier/09-logical-lines";
import { enter, type Fault, MARGIN, measure, type Width } from "../../exercises/10-indent-stack.ts";
import type { Frame, Row } from "../kit.ts";
import { lineFrames } from "../support/frames.ts";

interface Stop extends Width {
  logical: LogicalLine;
  move: string;
  stack: number[];
}

function nameMove(move: number | Fault): string {
  if (typeof move === "string") return move;
  return move > 0 ? "INDENT" : Array(-move).fill("DEDENT").join(" ");
}

/** Goes as far as the first fault, as Python does. */
function* walk(source: string): Generator<Stop> {
  const stack = [MARGIN];
  for (const logical of logicalLines(source)) {
    const width = measure(logical.indent);
    const move = enter(stack, width);
    yield { logical, ...width, move: nameMove(move), stack: stack.map(({ wide }) => wide) };
    if (typeof move === "string") return;
  }
}

export function run(source: string): Row[] {
  return Array.from(walk(source), ({ logical, wide, narrow, move, stack }) => {
    return { line: logical.line, wide, narrow, move, stack: stack.join(" ") };
  });
}

export function frames(source: string): Frame[] {
  return [...walk(source)].flatMap(({ logical, wide, narrow, move, stack }) =>
    lineFrames(logical, { wide, narrow, move, "indent stack": stack }),
  );
}

const staircase = (steps: number): string =>
  Array.from({ length: steps }, (_, depth) => `${" ".repeat(depth)}if a:\n`).join("");

export const inputs: string[] = [
  "if a:\n\tif b:\n\t\tc\n\td\ne\n",
  "if a:\n\tb\n        c\n",
  "if a:\n        b\n\tc\n",
  "if a:\n    if b:\n\tc\n",
  "if a:\n        if b:\n            c\n\td\n",
  "if a:\n\t \f  b\n\\\n  c\n",
  `${staircase(100)}${" ".repeat(99)}b\n${"\t".repeat(13)}c\n`,
];
