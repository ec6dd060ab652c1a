import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as reference from "#earlier/05-line-numbers";
import * as exercise from "../../exercises/05-line-numbers.ts";
import { forAll, unchanging } from "../generated.ts";
import { CHARACTERS, momentsOf, programOf, spaces } from "../support/indented.ts";

const { firstBadIndent, report, start } = exercise;
const step = unchanging(exercise.step);

const programs = fc
  .tuple(fc.constantFrom(0, 0, 1, 11), programOf(spaces))
  .map(([blank, program]) => "\n".repeat(blank) + program);

describe("step 1: count lines", () => {
  it("an ordinary character stays on its line, even the last one", () => {
    expect(step(start(""), "a", "b")).toMatchObject({ line: 1 });
    expect(step(start(""), "a", "\n")).toMatchObject({ line: 1 });
  });

  it("a newline moves to the next line", () => {
    expect(step({ ...start(""), line: 7 }, "\n", "a")).toMatchObject({ line: 8 });
  });

  it("an empty line counts, even at the end", () => {
    expect(step(start(""), "\n", "\n")).toMatchObject({ line: 2 });
    expect(step(start(""), "\n", "")).toMatchObject({ line: 2 });
  });

  it("no other character ends a line", () => {
    for (const char of CHARACTERS.filter((char) => char !== "\n")) {
      expect(step(start(""), char, "\n")).toMatchObject({ line: 1 });
    }
  });

  it("the earlier lessons' work still happens", () => {
    expect(step(start(""), "\n", " ")).toMatchObject({ line: 2, indentOn: true });
    expect(step(start(" "), " ", "x")).toMatchObject({ line: 1, verdict: "good" });
  });

  it("any character of any program moves the machine on", () => {
    forAll(
      momentsOf(spaces, reference.start, reference.step),
      (moment) => {
        const expected = reference.step(...moment);
        expect(step(...moment)).toMatchObject(expected);
      },
      100,
    );
  });
});

describe("step 2: stop at the first bad indent", () => {
  it("a tidy file has none", () => {
    expect(firstBadIndent("if a:\n    b\n")).toBe(null);
    expect(firstBadIndent("")).toBe(null);
  });

  it("a bad indent comes with its line, count and level", () => {
    expect(firstBadIndent("if a:\n    b\n     c\n")).toEqual({ line: 3, count: 5, level: 4 });
  });

  it("blank lines are counted, and not judged", () => {
    expect(firstBadIndent("\nif a:\n   b\n\n \n  c")).toEqual({ line: 6, count: 2, level: 3 });
  });

  it("of two bad indents, the first is named", () => {
    expect(firstBadIndent("if a:\n  b\n c\n   d\n")).toEqual({ line: 3, count: 1, level: 2 });
    expect(firstBadIndent(`${"  a\n".repeat(8)} b\n c`)).toEqual({ line: 9, count: 1, level: 2 });
  });

  it("an indent on the first line fixes the level", () => {
    expect(firstBadIndent("  a\n b")).toEqual({ line: 2, count: 1, level: 2 });
  });

  it("any program is searched by the rules", () => {
    forAll(
      programs,
      (source) => {
        expect(firstBadIndent(source)).toEqual(reference.firstBadIndent(source));
      },
      60,
    );
  });
});

describe("step 3: say it in a sentence", () => {
  it("a tidy file has no bad indents", () => {
    expect(report("if a:\n    b\n")).toBe("no bad indents");
  });

  it("a bad indent is named with its line and both numbers", () => {
    expect(report("if a:\n    b\n      c\n")).toBe("line 3: 6 is not a multiple of 4");
    expect(report("if a:\n   b\n\n\n c\n")).toBe("line 5: 1 is not a multiple of 3");
  });

  it("the sample is reported as the lesson shows", () => {
    const sample =
      "def post(letters):\n    for letter in letters:\n        letter.seal()\n\n" +
      "      letter.stamp()\n   return letters\n";
    expect(report(sample)).toBe("line 5: 6 is not a multiple of 4");
  });

  it("any program is reported in the same words", () => {
    forAll(
      programs,
      (source) => {
        expect(report(source)).toBe(reference.report(source));
      },
      60,
    );
  });
});
