import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as reference from "#earlier/04-modulo-check";
import * as exercise from "../../exercises/04-modulo-check.ts";
import { forAll, unchanging } from "../generated.ts";
import { momentsOf, programOf, spaces } from "../support/indented.ts";

const { judge, judgeIndents } = exercise;
const step = unchanging(exercise.step);

describe("step 1: judge one indent", () => {
  it("the margin is good, and so is one level", () => {
    expect(judge(0, 4)).toBe("good");
    expect(judge(4, 4)).toBe("good");
  });

  it("any whole number of levels is good", () => {
    expect(judge(12, 4)).toBe("good");
    expect(judge(6, 3)).toBe("good");
  });

  it("spaces left over are bad", () => {
    expect(judge(5, 4)).toBe("bad");
    expect(judge(8, 3)).toBe("bad");
  });

  it("less than one level is bad", () => {
    expect(judge(2, 4)).toBe("bad");
  });

  it("any count is judged by the rule, at any level", () => {
    const parts = fc.tuple(
      fc.integer({ min: 1, max: 12 }),
      fc.nat(30),
      fc.integer({ min: -1, max: 2 }),
    );
    forAll(
      parts,
      ([level, blocks, slip]) => {
        const count = Math.abs(level * blocks + slip);
        expect(judge(count, level)).toBe(reference.judge(count, level));
      },
      100,
    );
  });
});

describe("step 2: add the verdict to the state", () => {
  const counting = { ...exercise.start(" "), count: 3, level: 4, firstPass: false };

  it("there is no verdict in the middle of an indent", () => {
    expect(step({ ...counting }, " ", " ")).toMatchObject({ count: 4, verdict: null });
  });

  it("the last space gets a verdict, though indentOn is off after it", () => {
    const anyCountIsGood = { ...counting, level: 1 };
    expect(step(anyCountIsGood, " ", "x")).toMatchObject({ indentOn: false, verdict: "good" });
  });

  it("the verdict is on the full width, which includes the last space", () => {
    expect(step({ ...counting }, " ", "x")).toMatchObject({ count: 4, verdict: "good" });
    expect(step({ ...counting, count: 4 }, " ", "x")).toMatchObject({ count: 5, verdict: "bad" });
  });

  it("the first indent is judged by the level that it has just fixed", () => {
    const first = { ...counting, count: 2, level: 0, firstPass: true };
    expect(step(first, " ", "x")).toMatchObject({ level: 3, verdict: "good" });
  });

  it("a verdict lasts for one character only", () => {
    const judged = reference.step(counting, " ", "x");
    expect(step({ ...judged }, "x", "y")).toMatchObject({ verdict: null });
    expect(step({ ...judged, count: 5, verdict: "bad" }, "x", " ")).toMatchObject({
      verdict: null,
    });
  });

  it("a blank line gets no verdict", () => {
    expect(step({ ...counting }, " ", "\n")).toMatchObject({ verdict: null });
    expect(step({ ...counting }, " ", "")).toMatchObject({ verdict: null });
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

describe("step 3: judge a whole file", () => {
  it("a file with no indents has no judgements", () => {
    expect(judgeIndents("mix()\nbake()\n")).toEqual([]);
  });

  it("each real indent gets one judgement", () => {
    expect(judgeIndents("a:\n  b\n \nc:\n   d")).toEqual([
      { count: 2, level: 2, verdict: "good" },
      { count: 3, level: 2, verdict: "bad" },
    ]);
  });

  it("the first line may be indented", () => {
    expect(judgeIndents(" a")).toEqual([{ count: 1, level: 1, verdict: "good" }]);
  });

  it("judging goes on after a bad indent, as in the sample", () => {
    const sample =
      "def bake(loaves):\n   for loaf in loaves:\n      loaf.prove()\n" +
      "       loaf.score()\n      loaf.bake()\n \n  return loaves\n";
    const verdicts = judgeIndents(sample).map((row) => row.verdict);
    expect(verdicts, "the verdicts").toEqual(["good", "good", "bad", "good", "bad"]);
  });

  it("judging one file leaves the list for another as it was", () => {
    const first = judgeIndents(" a");
    judgeIndents("  a\n   b");
    expect(first, "the earlier list").toEqual([{ count: 1, level: 1, verdict: "good" }]);
  });

  it("any program is judged by the rules", () => {
    forAll(
      programOf(spaces),
      (source) => {
        expect(judgeIndents(source)).toEqual(reference.judgeIndents(source));
      },
      60,
    );
  });
});
