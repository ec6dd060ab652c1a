import { tokensOf, UnexpectedToken } from "#given/tokens";
import {
  parse,
  printTree,
  roundTrips,
  type Statement,
} from "../../exercises/17-a-tree-of-blocks.ts";
import { lineSpans } from "../16-indent-and-dedent/spans.ts";
import type { Part } from "../figure.ts";
import type { Frame, Row } from "../kit.ts";
import { printedLines } from "../support/frames.ts";
import {
  forgetsComments,
  reversesInPlace,
  stopsAtTwoLevels,
  throws,
  withOddLayout,
} from "./printers.ts";

const PRINTERS = { withOddLayout, forgetsComments, stopsAtTwoLevels, reversesInPlace, throws };

function treeOf(source: string): Statement[] | UnexpectedToken {
  try {
    return parse(tokensOf(source));
  } catch (error) {
    if (error instanceof UnexpectedToken) return error;
    throw error;
  }
}

/** Each statement in order, with the headers that it is inside. */
function walk(block: Statement[], inside: string[] = []): { text: string; inside: string[] }[] {
  return block.flatMap(({ text, body }) => [{ text, inside }, ...walk(body, [...inside, text])]);
}

export function run(source: string): Row[] {
  const tree = treeOf(source);
  if (tree instanceof UnexpectedToken) return [{ line: tree.token.line, error: tree.message }];
  return walk(tree).map(({ text, inside }) => ({ level: inside.length, text }));
}

/** The statements of the tree, then its printed lines, and then a round trip with each printer. */
export function frames(source: string): Frame[] {
  const spanOf = lineSpans(source);
  const tree = treeOf(source);
  if (tree instanceof UnexpectedToken) {
    return [{ ...spanOf(tree.token.line), state: { error: tree.message, token: tree.token.type } }];
  }
  const starts = tokensOf(source).filter(({ type }) => type === "CODE" || type === "BLANK");
  const statements = walk(tree).map(({ text, inside }, at) => ({
    ...spanOf(starts[at]?.line ?? 0),
    state: { statement: text, inside },
  }));
  const printed = printedLines(printTree(tree, "\t")).map((text, at) => ({
    ...spanOf(at + 1),
    state: { "printed with tabs": text },
  }));
  const trips = Object.entries(PRINTERS).map(([name, printer]) => ({
    start: 0,
    end: source.length,
    state: { printer: name, roundTrips: roundTrips(printer, source) },
  }));
  return [...statements, ...printed, ...trips];
}

export function picture(source: string): Part[] {
  const tree = treeOf(source);
  if (tree instanceof UnexpectedToken) return [{ kind: "note", text: tree.message, tone: "bad" }];
  return [{ kind: "source", label: "at four spaces", text: printTree(tree, "    ") }];
}

export const inputs: string[] = [
  'if mark == "#":\n  pour()  # slowly \n\n  rest()\n',
  "if a:\n  if b:\n    if c:\n      # deep\n      pour()\nrest()\n",
  "pour()\n  rest()\n",
  "if hot:\nrest()\n",
];
