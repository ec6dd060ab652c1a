// The pictures that the solution's code and the learner's both make.
import type { Token } from "#given/pen-tokens";
import type { Expression } from "#given/pen-tree";
import type { Part } from "../figure.ts";
import { caught, resultPart } from "../support/pen.ts";
import { expressionBranch, treeDiagram } from "../support/pen-trees.ts";

const TINTS: Record<string, number> = { NAME: 0, NUMBER: 1, SYMBOL: 2 };

export function tokenRow(tokens: Token[]): Part {
  const items = tokens.map(({ type, text }) => ({ text: `${type} ${text}`, tint: TINTS[type] }));
  return { kind: "row", label: "tokens", items };
}

/** The tree that `read` returns, or its error. */
export function treePart(read: () => Expression): Part {
  const result = caught(() => ({ tree: read() }));
  return "error" in result ? resultPart(result) : treeDiagram(expressionBranch(result.tree));
}
