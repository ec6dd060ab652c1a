import { expect, it } from "vitest";
import type { Part } from "../../../lessons/figure.ts";
import { drawOurs, resultPart } from "../../../lessons/support/pen.ts";
import { drawingPaths } from "../../../tools/book/figures/drawing.ts";
import { type Answer, answerFrom, GoalComparison, LastDrawing, note, wordsIn } from "./pictures.ts";

const pictureOf = (program: string) => [resultPart(drawOurs(program))];
const strokesOf = (program: string) => Object(drawOurs(program)).strokes;
const GOAL = pictureOf("forward 1\nforward 2");
const STROKES = strokesOf("forward 1\nforward 2");
const ran = (answer: Answer, program = "a") => ({ program, answer });

it.each([
  ["forward 1\nforward 2", "it is the goal"],
  ["forward 1\nforward 3", "leaves the goal at stroke 2"],
  ["forward 1\ncolour 0\nforward 2", "leaves the goal at stroke 2"],
  ["forward 1", "drew 1 stroke, and the goal has 2"],
  ["forward 1\nforward 2\nforward 3", "drew 3 strokes, and the goal has 2"],
  ["forward", "does not draw this yet. Line 1"],
])("compares %j with the goal", (program, words) => {
  expect(wordsIn(new GoalComparison().over(GOAL, ran({ parts: pictureOf(program) })))).toContain(
    words,
  );
});

it("keeps the last good strokes, but not for another program or after a reset", () => {
  const after = (next: ReturnType<typeof ran>) => {
    const comparison = new GoalComparison();
    comparison.over(GOAL, ran({ parts: GOAL }));
    return Object(comparison.over(GOAL, next)[0]).strokes;
  };
  expect(after(ran({ problem: "Half typed." }))).toEqual(STROKES);
  expect(after(ran({ problem: "Half typed." }, "b"))).toEqual([]);
  expect(after(ran({ unwritten: true }))).toEqual([]);
});

it("shows any other part as a faint goal, and then the learner's, each with a label", () => {
  const row = (text: string): Part => ({ kind: "row", label: "tokens", items: [{ text }] });
  const over = (answer: Answer) => new GoalComparison().over([row("a")], ran(answer));
  const goal = { ...row("a"), label: "Goal: tokens", faint: true };
  expect(over({ unwritten: true })).toEqual([goal, expect.objectContaining({ tone: "faint" })]);
  const [first, second, said] = over({ parts: [row("b")] });
  expect([first, second]).toEqual([goal, { ...row("b"), label: "Yours: tokens" }]);
  expect(wordsIn([said])).not.toContain("it is the goal");
  expect(wordsIn(over({ parts: [row("a")] }))).toContain("it is the goal");
});

it("marks a drawing that outlasts its program", () => {
  const [last, source] = [new LastDrawing(), note("source")];
  expect(last.keep([source, ...GOAL])).toEqual([source, ...GOAL]);
  const old = { ...GOAL[0], faint: true, label: "An earlier picture" };
  expect(last.keep([source, note("error")])).toEqual([source, old, note("error")]);
});

const drawing = (strokes: unknown) => [{ kind: "drawing", strokes }];

it.each([
  [undefined, "wrong shape"],
  [drawing(undefined), "wrong shape"],
  [[{ kind: "row", items: [{}] }], "wrong shape"],
  [drawing([STROKES[0], null]), "stroke 2"],
  [drawing([{ ...STROKES[0], x2: Number.NaN }]), "stroke 1"],
  [drawing(new Array(100_001)), "too many"],
])("says what is wrong with odd result %#", (value, words) => {
  expect(answerFrom(value)).toEqual({ problem: expect.stringContaining(words) });
});

it("draws strokes to the scale of their goal", () => {
  const strokes = strokesOf("forward 1.5");
  const { trails, viewBox } = drawingPaths({ kind: "drawing", strokes, goal: STROKES });
  expect([trails, viewBox]).toEqual([[{ d: "M0 400L0 200" }], "-10 -10 20 420"]);
});
