import { Interpreter } from "#earlier/20-run-a-tree";
import { ExpressionParser, parse, type Rule, scanLine } from "#earlier/21-precedence";
import type { Token } from "#given/pen-tokens";
import type { Expression } from "#given/pen-tree";
import type { Figure, Part, Shape } from "../figure.ts";
import { caught, type Failed, penFigure, penParts } from "../support/pen.ts";
import { type RuleCall, traceRules } from "../support/pen-traces.ts";
import { expressionBranch, treeDiagram, written } from "../support/pen-trees.ts";
import { box, shortened, words } from "../support/shapes.ts";
import { tokenRow, treePart } from "./parts.ts";
import { CROWN } from "./pictures.ts";

function goal(input: string, caption: string, yours: string, part: (text: string) => Part): Figure {
  return { caption, input, yours, draw: (text) => [{ kind: "source", text }, part(text)] };
}

export const tokens: Figure = goal(
  "if size2<=1.5:  # small",
  "Spaces only keep tokens apart, and a comment gives no token.",
  "tokens",
  (text) => tokenRow(scanLine(text, 1)),
);

export const product: Figure = goal(
  "48 / 4 / 2 * 3",
  "Each further operator becomes the new root, with the tree so far on its left.",
  "product",
  (text) => treePart(() => parse(text, "product")),
);

export const tree: Figure = goal(
  "10 - 3 - 2 * 4",
  "An operator that binds more tightly stands lower, and so is worked out first.",
  "tree",
  (text) => treePart(() => parse(text)),
);

export const crown: Figure = penFigure(
  CROWN,
  "The star closes up only if each expression is grouped in the right way.",
  "drawing",
);

const tokensOf = (text: string): Token[] => [
  ...scanLine(text, 1),
  { type: "ENDMARKER", text: "", line: 1 },
];

/** The parser that comes first to mind: a factor, an operator, and then all the rest. */
class Hasty extends ExpressionParser {
  expression(): Expression {
    const left = this.factor();
    if (!this.cursor.sees("+", "-", "*", "/", "<", ">", "<=", ">=", "==")) return left;
    const { text: operator, line } = this.cursor.take();
    return { type: "binary", operator, left, right: this.expression(), line };
  }
}

function valued(name: string, root: Expression, tint: number): Part {
  const result = caught(() => ({ value: new Interpreter().evaluate(root) }));
  const value = "value" in result && Number.isFinite(result.value) ? result.value : undefined;
  const paint = (node: Expression): object => (node.type === "binary" ? { tint } : {});
  const label = value === undefined ? name : `${name}: ${+value.toFixed(3)}`;
  return treeDiagram(expressionBranch(root, paint), label);
}

export const twoTrees: Figure = {
  caption: "The same tokens in the same order. Only the shape of the tree decides the value.",
  input: "10 - 3 - 2",
  draw(text) {
    const right = caught(() => parse(text));
    if ("error" in right) return penParts(text, right);
    const hasty = new Hasty(tokensOf(text)).expression();
    const agree = written(hasty) === written(right);
    return [
      { kind: "source", text },
      valued("Pen's tree", right, 0),
      valued("The hasty tree", hasty, 2),
      { kind: "note", text: agree ? "Here the two trees are the same." : "The two trees differ." },
    ];
  },
};

const RULES: Rule[] = ["expression", "sum", "product", "factor"];
const LEFT = 11;

function callsIn(text: string): RuleCall[] | Failed {
  const parser = new ExpressionParser(tokensOf(text));
  const calls = traceRules(parser, RULES);
  return caught(() => {
    parser.expression();
    parser.cursor.take("ENDMARKER");
    return calls;
  });
}

export const descent: Figure = {
  caption:
    "Each bar is one call, under the tokens that it takes. A product ends where a + or a - begins.",
  input: "1 + 2 * 3 - 4",
  knob: {
    label: "Tokens taken",
    min: 1,
    max: (text) => Math.max(scanLine(text, 1).length, 1),
    value: 7,
    plays: true,
  },
  draw(text, taken) {
    const calls = callsIn(text);
    if ("error" in calls) return penParts(text, calls);
    const texts = scanLine(text, 1).map((token) => shortened(token.text, 6));
    const edge = (at: number): number =>
      texts.slice(0, at).reduce((column, { length }) => column + length + 3, LEFT);
    const deepest = Math.max(...calls.map(({ depth }) => depth));
    const ruleAt = (depth: number): string => {
      const rules = new Set(calls.filter((call) => call.depth === depth).map(({ rule }) => rule));
      return rules.size === 1 ? [...rules][0] : "deeper";
    };
    const begun = calls.filter(({ first }) => first < taken);
    const shapes: Shape[] = [
      ...texts.map((lexeme, at) =>
        box(lexeme, [edge(at), 1], lexeme.length + 2, at < taken ? {} : { tone: "faint" }),
      ),
      ...Array.from({ length: deepest + 1 }, (_, depth) => words(ruleAt(depth), [0, depth + 2])),
      ...begun.map(({ rule, depth, first, end }): Shape => {
        const [from, to] = [edge(first), edge(Math.min(end, taken)) - 1];
        return { shape: "bar", row: depth + 2, from, to, tint: RULES.indexOf(rule as Rule) };
      }),
    ];
    const waiting = begun.filter(({ end }) => end >= taken).map(({ rule }) => rule);
    const says = `Calls in progress at token ${taken}: ${waiting.join(", ")}`;
    const sketch = { columns: edge(texts.length) - 1, rows: deepest + 2, shapes, says };
    return [
      { kind: "source", text },
      { kind: "diagram", sketch },
    ];
  },
};
