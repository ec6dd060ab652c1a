import * as fc from "fast-check";
import { expect, it } from "vitest";
import { draw as drawFirstPen } from "#earlier/19-your-own-language";
import {
  lines,
  loops,
  procedures,
  recursions,
} from "../../lessons/19-your-own-language/programs.ts";
import { drawOurs } from "../../lessons/support/pen.ts";
import { overlongLine, titleOf } from "./pen.ts";
import { PEN_EXAMPLES } from "./pen-examples.ts";

const titled = (examples: string[]) => examples.map((program) => [titleOf(program), program]);

it.each(titled(PEN_EXAMPLES))("draws the example %s", (_title, program) => {
  expect(Object(drawOurs(program)).strokes?.length).toBeGreaterThan(100);
});

it.each(titled(PEN_EXAMPLES.slice(2)))("the first Pen draws the same %s", (_title, program) => {
  expect(drawFirstPen(program)).toEqual(drawOurs(program));
});

it.each(Object.entries({ lines, loops, procedures, recursions }))(
  "generated %s of the first Pen draw the same strokes under Part V",
  (_kind, programs) => {
    function agrees(program: string) {
      expect(drawOurs(program)).toEqual({ strokes: Object(drawFirstPen(program)).strokes });
    }
    fc.assert(fc.property(programs, agrees), { seed: 1, numRuns: 200 });
  },
);

it("names a program by its first line", () => {
  expect(["\n## Rose \nturn 1", "turn 1", " \n"].map(titleOf)).toEqual([
    "Rose",
    "turn 1",
    "Untitled",
  ]);
});

it("refuses a huge statement, but not a long comment", () => {
  const huge = `turn 1\nf(${"1,".repeat(100)}1)`;
  expect(overlongLine(huge)).toMatchObject({ error: { kind: "limit", line: 2 } });
  expect(overlongLine(`turn 1 # ${"x".repeat(500)}`)).toBeUndefined();
});
