import { describe, expect, it } from "vitest";
import { judge, judgeIndents, type State, step } from "../../exercises/04-modulo-check.ts";

describe("step 1: judge one indent", () => {
  it("one level is good", () => {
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
});

describe("step 2: add the verdict to the state", () => {
  const counting: State = {
    pending: "",
    finished: "",
    last: "\n",
    indentOn: true,
    count: 3,
    level: 4,
    firstPass: false,
    verdict: null,
  };

  it("there is no verdict in the middle of an indent", () => {
    expect(step({ ...counting }, " ", " ")).toMatchObject({ count: 4, verdict: null });
  });

  it("the last space gets a verdict, though indentOn is off after it", () => {
    const anyCountIsGood = { ...counting, level: 1 };
    expect(step(anyCountIsGood, " ", "x")).toMatchObject({ indentOn: false, verdict: "good" });
  });

  it("the verdict is on the new count, which includes the last space", () => {
    expect(step({ ...counting }, " ", "x")).toMatchObject({ count: 4, verdict: "good" });
    expect(step({ ...counting, count: 4 }, " ", "x")).toMatchObject({ count: 5, verdict: "bad" });
  });

  it("the first indent is judged by the level that it has just fixed", () => {
    const first = { ...counting, count: 2, level: 0, firstPass: true };
    expect(step(first, " ", "x")).toMatchObject({ level: 3, verdict: "good" });
  });

  it("a verdict lasts for one character only", () => {
    const judged: State = { ...counting, indentOn: false, verdict: "bad" };
    expect(step(judged, "x", "y")).toMatchObject({ verdict: null });
  });
});

describe("step 3: judge a whole file", () => {
  it("a file with no indents has no judgements", () => {
    expect(judgeIndents("mix()\nbake()\n")).toEqual([]);
  });

  it("each indented line gets one judgement", () => {
    expect(judgeIndents("if a:\n  if b:\n    c\nd\n")).toEqual([
      { count: 2, level: 2, verdict: "good" },
      { count: 4, level: 2, verdict: "good" },
    ]);
  });

  it("judging goes on after a bad indent", () => {
    const verdicts = judgeIndents("if a:\n   b\n    c\n   d\n e\n").map((row) => row.verdict);
    expect(verdicts, "the verdicts").toEqual(["good", "bad", "good", "bad"]);
  });

  it("a line of spaces is not judged", () => {
    expect(judgeIndents("if a:\n    b\n \n  ")).toEqual([{ count: 4, level: 4, verdict: "good" }]);
  });
});
