import {
  MOST_CALLS,
  MOST_STATEMENTS,
  PenInterpreter,
  parse,
  showpiece,
} from "#earlier/24-make-it-yours";
import { scopesFigure } from "../23-names/scopes.ts";
import type { Figure, Part } from "../figure.ts";
import { caught, penFigure, resultPart } from "../support/pen.ts";
import { intercept } from "../support/pen-traces.ts";
import { COIL, GOLDEN, RAINBOW } from "./pictures.ts";

export const rainbow: Figure = penFigure(
  RAINBOW,
  "Thirty-six squares go once round the colour wheel.",
);
export const coil: Figure = penFigure(COIL, "The return is all that stops the recursion.");
export const golden: Figure = penFigure(
  GOLDEN,
  "Each square's side is the sum of the two sides before it.",
);
export const detour: Figure = {
  ...penFigure(showpiece(), "After each detour, the pen is back in the middle."),
  yours: undefined,
};

export const limits: Figure = {
  caption: "The two limits measure different things. A program is stopped when either bar is full.",
  input: "to split(n):\n    if n > 1:\n        split(n - 1)\n        split(n - 1)\nsplit(n)",
  knob: { label: "The value of n", min: 1, max: 18, value: 15 },
  draw(text, n): Part[] {
    const interpreter = new PenInterpreter();
    interpreter.top.define("n", n);
    let deepest = 0;
    intercept(interpreter, "call", (proceed) => {
      deepest = Math.max(deepest, Math.min(interpreter.depth + 1, MOST_CALLS));
      return proceed();
    });
    const result = caught(() => ({ strokes: interpreter.run(parse(text)) }));
    const work = Math.min(interpreter.work, MOST_STATEMENTS);
    const rows = [
      { text: `statements run: ${work}`, value: work, of: MOST_STATEMENTS },
      { text: `most calls in progress: ${deepest}`, value: deepest, of: MOST_CALLS },
    ];
    return [
      { kind: "source", text },
      { kind: "bars", label: `With n = ${n}, how much of each limit`, rows },
      "error" in result
        ? resultPart(result)
        : { kind: "note", text: "It ends by itself.", tone: "good" },
    ];
  },
};

export const leaving: Figure = scopesFigure(
  {
    caption: "A return leaves every block between itself and its call, all at once.",
    input:
      "to root(square):\n    let n = 1\n    repeat 9:\n        if n * n >= square:\n            return n\n        n = n + 1\nlet side = root(4)\nforward side",
    value: 7,
  },
  () => new PenInterpreter(),
  parse,
);
