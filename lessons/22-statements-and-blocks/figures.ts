import { StatementParser, tokenize } from "#earlier/22-statements-and-blocks";
import type { Token } from "#given/pen-tokens";
import type { Statement } from "#given/pen-tree";
import { lineSpans } from "../16-indent-and-dedent/spans.ts";
import type { Diagram, Figure, Items } from "../figure.ts";
import { caught, type Failed, penFigure, penParts } from "../support/pen.ts";
import { type RuleCall, traceRules } from "../support/pen-traces.ts";
import { type Branch, programBranch, treeDiagram } from "../support/pen-trees.ts";
import { box } from "../support/shapes.ts";
import { tokenGrid } from "./parts.ts";
import { BOLT, MILL, QUILT } from "./pictures.ts";

export const bolt: Figure = penFigure(BOLT, "From text to strokes, by your lexer and your parser.");
export const quilt: Figure = penFigure(QUILT, "Three blocks, one inside another.");
export const mill: Figure = penFigure(
  MILL,
  "The sails are triangles while the condition holds, and squares otherwise.",
);

export const tokens: Figure = {
  caption: "Every INDENT has a DEDENT of its own.",
  input: "repeat 4:\n    if 1:\n        turn 9\n\n        jump 5\nturn 90",
  yours: "tokens",
  draw: (text) => [{ kind: "source", text }, tokenGrid(() => tokenize(text))],
};

const RULES = ["program", "statement", "command", "block", "repeatStatement", "ifStatement"];

function parsed(text: string): { all: Token[]; calls: RuleCall[]; tree: Statement[] } | Failed {
  return caught(() => {
    const parser = new StatementParser(tokenize(text));
    const calls = traceRules(parser, RULES);
    return { all: parser.cursor.tokens, calls, tree: parser.program() };
  });
}

/** The first call is at the top, as the root of the tree is. Each block has a colour of its own. */
function callsDiagram(waiting: RuleCall[], all: RuleCall[]): Diagram {
  const rules = waiting.map(({ rule }) => rule);
  const shapes = rules.map((rule, at) => {
    const tint = rules.slice(0, at + 1).filter((each) => each === "block").length;
    return box(rule, [0, at + 1], 17, { tint });
  });
  const rows = Math.max(...all.map(({ depth }) => depth + 1));
  const sketch = { columns: 17, rows, shapes, says: rules.join(", ") };
  return { kind: "diagram", label: "calls waiting", sketch };
}

export const parsing: Figure = {
  caption:
    "The parser is taking the marked token, and has not reached the faded tokens. Each block around it has calls that are waiting.",
  input: "repeat 4:\n    repeat 3:\n        jump 5\n    turn 90\nforward 1",
  knob: {
    label: "Tokens taken",
    min: 1,
    max: (text) => Object(parsed(text)).all?.length ?? 1,
    value: 11,
    plays: true,
  },
  draw(text, taken) {
    const result = parsed(text);
    if ("error" in result) return penParts(text, result);
    const { all, calls, tree } = result;
    const at = taken - 1;
    const now = all[at];
    const waiting = calls.filter(({ first, end, depth }) => first <= at && (at < end || !depth));
    const linesOf = (some: RuleCall[]): number[] =>
      some.filter(({ rule }) => rule === "statement").map(({ first }) => all[first].line);
    const [open, begun] = [linesOf(waiting), linesOf(calls.filter(({ first }) => first <= at))];
    const style = ({ line }: Statement): Partial<Branch> => {
      if (line === open.at(-1)) return { tone: "focus" };
      return open.includes(line) ? { tint: open.indexOf(line) } : { hidden: !begun.includes(line) };
    };
    const row: Items["items"] = all
      .filter(({ line }) => line === now.line)
      .map((token) => ({
        text: token.text || token.type,
        tone: token === now ? "focus" : all.indexOf(token) > at ? "faint" : undefined,
      }));
    return [
      { kind: "source", text, marks: [{ ...lineSpans(text)(now.line), tone: "focus" }] },
      callsDiagram(waiting, calls),
      treeDiagram(programBranch(tree, style)),
      { kind: "row", label: `tokens of line ${now.line}`, items: row },
    ];
  },
};
