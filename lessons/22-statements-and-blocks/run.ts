import { draw, parse, tokenize } from "../../exercises/22-statements-and-blocks.ts";
import { lineSpans } from "../16-indent-and-dedent/spans.ts";
import type { Part } from "../figure.ts";
import type { Frame, Row } from "../kit.ts";
import { caught, type Outcome, resultPart, resultRows } from "../support/pen.ts";
import { errorFrames, treeFrames } from "../support/pen-traces.ts";
import { tokenGrid } from "./parts.ts";

const outcomeOf = (source: string): Outcome => caught(() => ({ strokes: draw(source) }));

export function run(source: string): Row[] {
  return resultRows(outcomeOf(source));
}

export function picture(source: string): Part[] {
  return [resultPart(outcomeOf(source))];
}

export function tokens(source: string): Part[] {
  return [tokenGrid(() => tokenize(source))];
}

/** First the tokens, and then the statements of the tree. */
export function frames(source: string): Frame[] {
  const all = caught(() => tokenize(source));
  if ("error" in all) return errorFrames(source, all);
  const spanOf = lineSpans(source);
  const lastCode = all.findLastIndex(({ type }) => type === "NEWLINE");
  const scanned = all.map(({ type, text, line }, at) => ({
    // The tokens at the end may have any line.
    ...spanOf(at > lastCode ? 0 : line),
    state: { token: text || type },
  }));
  return [...scanned, ...treeFrames(source, parse)];
}

export const inputs: string[] = [
  "repeat 2:\n    forward 1\n  turn 90\n",
  "forward 1\n  turn 90\n",
  "repeat 2:\nturn 90\n",
];
