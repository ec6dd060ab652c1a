import { expect, it } from "vitest";
import { draw } from "#earlier/19-your-own-language";
import { drawingPath } from "../../../tools/book/figures/drawing.ts";
import { answerFrom, Tracing } from "./pictures.ts";

const strokesOf = (program: string) => Object(draw(program)).strokes;
const GOAL = strokesOf("forward 1\nforward 2");
const ran = (answer: object, program = "a") => ({ program, answer: answer as never });

it.each([
  ["forward 1\nforward 2", "it is the goal"],
  ["forward 1\nforward 3", "leaves the goal at stroke 2"],
  ["forward 1", "drew 1 stroke, and the goal has 2"],
  ["forward 1\nforward 2\nforward 3", "drew 3 strokes, and the goal has 2"],
])("compares %j with the goal", (program, words) => {
  expect(new Tracing().over(GOAL, ran(draw(program)))[1].text).toContain(words);
});

it("keeps the last good strokes, but not for another program or after a reset", () => {
  const after = (next: ReturnType<typeof ran>) => {
    const tracing = new Tracing();
    tracing.over(GOAL, ran({ strokes: GOAL }));
    return tracing.over(GOAL, next)[0].strokes;
  };
  expect(after(ran({ problem: "Half typed." }))).toEqual(GOAL);
  expect(after(ran({ problem: "Half typed." }, "b"))).toEqual([]);
  expect(after(ran({ unbegun: true }))).toEqual([]);
});

it.each([
  [undefined, "must return"],
  [[], "must return"],
  [{ strokes: [GOAL[0], null] }, "stroke 2"],
  [{ strokes: [{ ...GOAL[0], x2: Number.NaN }] }, "stroke 1"],
  [{ strokes: new Array(100_001) }, "too many"],
])("says what is wrong with odd result %#", (value, words) => {
  expect(answerFrom(value)).toEqual({ problem: expect.stringContaining(words) });
});

it("draws strokes to the scale of their goal", () => {
  const { d, viewBox } = drawingPath({
    kind: "drawing",
    strokes: strokesOf("forward 1.5"),
    goal: GOAL,
  });
  expect([d, viewBox]).toEqual(["M0 400L0 200", "-10 -10 20 420"]);
});
