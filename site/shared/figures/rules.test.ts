// What every figure of the book must do. figures.browser.test.ts has the rules that need a page.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Figure, Label, Part, Point, Shape, Sketch } from "../../../lessons/figure.ts";
import { findLessons } from "../../../tools/book/catalogue.ts";
import { solvedLoader } from "../../../tools/book/directives.ts";
import { knobValues, labelWidth } from "../../../tools/book/figures/geometry.ts";
import { still } from "../../../tools/book/figures/still.ts";
import { ROOT, readIfPresent } from "../../../tools/book/files.ts";
import { drawParts } from "./parts.ts";

const ODD_INPUTS = [
  "",
  "\n",
  " ",
  "\tx",
  "if a:",
  "a:\n    b\n  c",
  "')]\\",
  '"""(\n',
  "𝒳\u00a0\f",
  "9999-99-99",
  "\n 2041-04-30 ",
  "((((((((((((((((((((((",
  "if a_long_name_for_a_test:  # why\n\n  # first\n  b(1,\n2)\n\n",
];
const INDENTS = fc.constantFrom("", "", "  ", "    ", "\t");
const CODE = fc.constantFrom("if a:", "def f():", "b", "c(1,", "2)", "# d", "'e", "");
const PROGRAMS = fc.sample(
  fc
    .array(fc.tuple(INDENTS, CODE), { maxLength: 5 })
    .map((lines) => lines.map((line) => line.join("")).join("\n")),
  { seed: 1, numRuns: 12 },
);

const load = solvedLoader(ROOT);
const figures = findLessons()
  .filter(({ paths }) => readIfPresent(paths.figures) !== undefined)
  .flatMap(({ id, paths }) =>
    Object.entries(load(paths.figures)).map(
      ([name, figure]) => [id, name, figure as Figure] as const,
    ),
  );

const sketchesOf = (parts: Part[]): Sketch[] =>
  parts.flatMap((part) => ("sketch" in part && part.sketch) || []);

function pointsOf(shape: Shape): Point[] {
  if (shape.shape === "link") return shape.through;
  if (shape.shape === "band") return [shape.from, shape.to];
  if ("row" in shape) return [shape.from, shape.to].map((column) => [column, shape.row]);
  return [shape.at, [shape.at[0] + labelWidth(shape), shape.at[1]]];
}

/** Outlines may stand a little outside the grid. */
function strays({ columns, rows, shapes }: Sketch): Shape[] {
  const isOutside = ([x, y]: Point): boolean =>
    x < -1 || x > columns + 1 || y < 0.5 || y > rows + 0.5;
  return shapes.filter((shape) => pointsOf(shape).some(isOutside));
}

function collisions({ shapes }: Sketch): string[] {
  const labels = shapes.filter((shape): shape is Label => "at" in shape && shape.text !== "");
  const meet = (a: Label, b: Label): boolean =>
    a.at[1] === b.at[1] && a.at[0] <= b.at[0] && b.at[0] < a.at[0] + labelWidth(a) - 0.01;
  return labels.flatMap((a) =>
    labels.filter((b) => a !== b && meet(a, b)).map((b) => `${a.text} covers ${b.text}`),
  );
}

describe.each(figures)("%s %s", (_id, _name, figure) => {
  const inputs = figure.input === undefined ? [""] : [figure.input, ...ODD_INPUTS, ...PROGRAMS];
  const picturesOf = (input: string): Part[][] =>
    knobValues(figure, input).map((knob) => figure.draw(input, knob));

  it("draws any input at every notch, with each shape in view and no word on another", () => {
    for (const input of inputs) {
      for (const [notch, parts] of picturesOf(input).entries()) {
        const where = `${JSON.stringify(input)} at notch ${notch}`;
        const { markup } = drawParts(parts);
        expect(markup, where).toContain('class="fig-part ');
        expect([markup, ...still(parts)].join(), where).not.toMatch(
          /undefined|NaN|Infinity|\[object/,
        );
        expect(sketchesOf(parts).flatMap(strays), where).toEqual([]);
        expect(sketchesOf(parts).flatMap(collisions), where).toEqual([]);
      }
    }
  });

  if (figure.knob === undefined) return;

  it("keeps the size of its sketches as the knob turns", () => {
    for (const input of inputs) {
      const sizes = picturesOf(input).map((parts) =>
        sketchesOf(parts)
          .map(({ columns, rows }) => `${columns}×${rows}`)
          .join(),
      );
      expect(new Set(sizes).size, JSON.stringify(input)).toBe(1);
    }
  });

  it("can be played if its knob goes through its input, and only then", () => {
    expect(figure.knob?.plays ?? false).toBe(typeof figure.knob?.max === "function");
  });
});
