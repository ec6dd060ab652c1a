import { Interpreter } from "#earlier/20-run-a-tree";
import { parse as parseExpression } from "#earlier/21-precedence";
import { parse } from "#earlier/22-statements-and-blocks";
import type { Expression, Statement } from "#given/pen-tree";
import { lineSpans } from "../16-indent-and-dedent/spans.ts";
import type { Figure, Part } from "../figure.ts";
import { caught, type Failed, penFigure, penParts } from "../support/pen.ts";
import { intercept, type Moment, traceRun, whileOn } from "../support/pen-traces.ts";
import { type Branch, expressionBranch, programBranch, treeDiagram } from "../support/pen-trees.ts";
import { CHOICE, HOUSE, ROSETTE, STAR } from "./pictures.ts";

export const house: Figure = penFigure(HOUSE, "A house. The jump leaves a gap for its door.");
export const star: Figure = penFigure(STAR, "Five strokes of 40, each worked out in its own way.");
export const rosette: Figure = penFigure(
  ROSETTE,
  "The inner block draws a hexagon, and the outer block draws twelve hexagons.",
);
export const choice: Figure = penFigure(
  CHOICE,
  "While the condition holds, there are stars. Otherwise there are dashes.",
);

interface Answered {
  node: Expression;
  value: number;
  waiting: Expression[];
}

/** Each node with its value, in the order in which `evaluate` returns. */
function answersIn(text: string): Answered[] | Failed {
  const answers: Answered[] = [];
  const waiting: Expression[] = [];
  const interpreter = new Interpreter();
  intercept(interpreter, "evaluate", (proceed, node: Expression) => {
    const value = whileOn(waiting, node, proceed) as number;
    answers.push({ node, value, waiting: [...waiting] });
    return value;
  });
  return caught(() => {
    interpreter.evaluate(parseExpression(text));
    return answers;
  });
}

const short = (value: number): string => (Number.isFinite(value) ? `${+value.toFixed(2)}` : "?");

export const values: Figure = {
  caption:
    "Values rise from the leaves to the root. An operator waits until it has the values of both its sides. A faded node has not been reached.",
  input: "2 * 3 + 20 / 4",
  knob: {
    label: "Calls that have returned",
    min: 1,
    max: (text) => Object(answersIn(text)).length ?? 1,
    value: 4,
    plays: true,
  },
  draw(text, count) {
    const answers = answersIn(text);
    if ("error" in answers) return penParts(text, answers);
    const now = answers[count - 1];
    const style = (node: Expression): Partial<Branch> => {
      const at = answers.findIndex((answer) => answer.node === node);
      const { value } = answers[at];
      const longest = node.type === "binary" ? `${node.operator} → ${short(value)}` : `${value}`;
      if (at < count) return { longest, text: longest, tone: node === now.node ? "focus" : "good" };
      return now.waiting.includes(node) ? { longest, tint: 0 } : { longest, tone: "faint" };
    };
    const root = answers[answers.length - 1].node;
    const signs = now.waiting.map((node) => expressionBranch(node).text).reverse();
    const others = signs.length > 0 ? ` Still waiting: ${signs.join(" and ")}` : " That is all.";
    return [
      { kind: "source", text },
      treeDiagram(expressionBranch(root, style)),
      { kind: "note", text: `The marked node has just given ${short(now.value)}.${others}` },
    ];
  },
};

const MOST_MOMENTS = 60;

interface Walk {
  program: Statement[];
  /** With how many strokes have been drawn. */
  moments: Moment<number>[];
  interpreter: Interpreter;
}

function walk(text: string): Walk | Failed {
  const program = caught(() => parse(text));
  if ("error" in program) return program;
  const interpreter = new Interpreter();
  const run = (): void => interpreter.runBlock(program);
  const drawn = (): number => interpreter.pen.strokes.length;
  const { moments, error } = traceRun(interpreter, run, drawn, MOST_MOMENTS);
  return error ? { error } : { program, moments, interpreter };
}

export const walking: Figure = {
  caption: "The marked node is being run. Any header above it waits until its block is done.",
  input: "repeat 3:\n    forward 10\n    turn 120\njump 5",
  knob: {
    label: "Statements run",
    min: 1,
    max: (text) => Object(walk(text)).moments?.length || 1,
    value: 4,
    plays: true,
  },
  draw(text, count): Part[] {
    const walked = walk(text);
    if ("error" in walked) return penParts(text, walked);
    const now = walked.moments[count - 1];
    if (now === undefined) return penParts(text, { strokes: [] });
    function style(node: Statement): Partial<Branch> {
      if (node === now.statement) return { tone: "focus" };
      return now.waiting.includes(node) ? { tint: now.waiting.indexOf(node) } : {};
    }
    const goal = walked.interpreter.pen.strokes.filter(({ x2, y2 }) => Number.isFinite(x2 + y2));
    return [
      { kind: "source", text, marks: [{ ...lineSpans(text)(now.statement.line), tone: "focus" }] },
      treeDiagram(programBranch(walked.program, style)),
      { kind: "drawing", strokes: goal.slice(0, now.state), goal },
    ];
  },
};

export const wheel: Figure = {
  ...penFigure(
    "repeat 18:\n    repeat 36:\n        forward 1\n        turn 10\n    turn 20",
    "Eighteen circles, each of 36 short strokes.",
  ),
  yours: undefined,
};
