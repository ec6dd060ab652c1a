import { describe, expect, it } from "vitest";
import { firstBadIndent, report, start, step } from "../../exercises/05-line-numbers.ts";

describe("step 1: count lines", () => {
  it("an ordinary character stays on its line, even the last one", () => {
    expect(step(start(""), "a", "b")).toMatchObject({ line: 1 });
    expect(step(start(""), "a", "\n")).toMatchObject({ line: 1 });
  });

  it("a newline moves to the next line", () => {
    expect(step({ ...start(""), line: 7 }, "\n", "a")).toMatchObject({ line: 8 });
  });

  it("an empty line counts", () => {
    expect(step(start(""), "\n", "\n")).toMatchObject({ line: 2 });
  });

  it("the earlier lessons' work still happens", () => {
    expect(step(start(""), "\n", " ")).toMatchObject({ line: 2, indentOn: true });
    expect(step(start(" "), " ", "x")).toMatchObject({ line: 1, verdict: "good" });
  });
});

describe("step 2: stop at the first bad indent", () => {
  it("a tidy file has none", () => {
    expect(firstBadIndent("if a:\n  if b:\n    c\n")).toBe(null);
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
});
