import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { findLessons } from "../../../../tools/book/catalogue.ts";
import { readText } from "../../../../tools/book/files.ts";
import {
  starterOf,
  withoutInstructions,
  withoutRegionMarks,
} from "../../../../tools/book/starter.ts";
import { changesBetween } from "./changes.ts";
import { placeOfStep } from "./step-place.ts";

describe("the changes between two texts", () => {
  it("turn one into the other", () => {
    const text = fc.string({ unit: fc.constantFrom("a", "b", "\n", "ab\n"), maxLength: 20 });
    const property = fc.property(text, text, (before, after) => {
      const changed = changesBetween(before, after).reduceRight(
        (all, { from, to, insert }) => all.slice(0, from) + insert + all.slice(to),
        before,
      );
      expect(changed).toBe(after);
    });
    fc.assert(property, { seed: 1 });
  });

  it("touch nothing that the two share", () => {
    expect(changesBetween("one\ntwo\nthree", "one!\ntwo\n// three")).toEqual([
      { from: 3, to: 3, insert: "!" },
      { from: 8, to: 8, insert: "// " },
    ]);
  });
});

describe("a step's place", () => {
  const fn = (name: string, ...lines: string[]) => `function ${name}() {\n${lines.join("\n")}\n}\n`;
  const starter = fn("a", "// Step 1: A.", "todo(1);") + fn("b", "// Step 3: B.", "todo(3);");
  const marked = (step: number, text: string) => {
    const span = placeOfStep(step, text, starter);
    return (
      span && `${text.slice(0, span.from)}«${text.slice(span.from, span.to)}»`.split("\n").at(-1)
    );
  };

  it.each([
    ["its todo()", starter, "«todo(3);»"],
    [
      "its instruction, once it is written",
      starter.replace("todo(3);", "go();"),
      "// Step 3: B.«»",
    ],
    ["its function, once that is gone too", fn("b", "go();"), "function b() {«»"],
  ])("is %s", (_, text, place) => {
    expect(marked(3, text)).toBe(place);
  });

  it("is that of the step before, if the starter does not mark it", () => {
    expect(marked(2, starter)).toBe("«todo(1);»");
  });

  describe.each(findLessons())("in lesson $number", (lesson) => {
    const [solution, starter] = [readText(lesson.paths.solution), starterOf(lesson)];

    it.each(lesson.steps)("is found for step $number", ({ number }) => {
      const mark = `// Step ${number}:`;
      expect(starter.includes(mark)).toBe(solution.includes(mark));
      for (const text of [starter, withoutRegionMarks(solution), withoutInstructions(solution)]) {
        expect(placeOfStep(number, text, starter)).toBeDefined();
      }
    });
  });
});
