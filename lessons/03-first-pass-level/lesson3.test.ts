import { describe, expect, it } from "vitest";
import {
  countSpaces,
  endsIndent,
  fixLevel,
  type State,
  trace,
} from "../../exercises/03-first-pass-level.ts";

const outside: State = {
  pending: "",
  finished: "",
  last: "",
  indentOn: false,
  count: 0,
  level: 0,
  firstPass: true,
};
const inside: State = { ...outside, indentOn: true, count: 2 };

describe("step 1: count every indent", () => {
  it("a newline before a space restarts the count, colon or no colon", () => {
    const state = countSpaces({ ...outside, count: 8 }, "\n", " ");
    expect(state).toMatchObject({ indentOn: true, count: 0 });
  });

  it("a newline before anything else changes nothing", () => {
    expect(countSpaces({ ...outside, count: 8 }, "\n", "x")).toEqual({ ...outside, count: 8 });
  });

  it("a space between words is not counted", () => {
    expect(countSpaces({ ...outside, count: 4 }, " ", " ")).toEqual({ ...outside, count: 4 });
  });

  it("a space of an indent adds one to the count", () => {
    expect(countSpaces({ ...inside }, " ", " ")).toEqual({ ...inside, count: 3 });
  });

  it("the last space turns indentOn off, and the count is kept", () => {
    expect(countSpaces({ ...inside }, " ", "x")).toMatchObject({ indentOn: false, count: 3 });
    expect(countSpaces({ ...inside }, " ", "\n")).toMatchObject({ indentOn: false, count: 3 });
  });
});

describe("step 2: know a real indent", () => {
  it("an indent ends when code comes next", () => {
    expect(endsIndent(inside, "r")).toBe(true);
    expect(endsIndent(inside, "(")).toBe(true);
  });

  it("it does not end while spaces follow", () => {
    expect(endsIndent(inside, " ")).toBe(false);
  });

  it("there is nothing to end outside an indent", () => {
    expect(endsIndent(outside, "r")).toBe(false);
  });

  it("spaces with no code after them are not an indent", () => {
    expect(endsIndent(inside, "\n")).toBe(false);
    expect(endsIndent(inside, "")).toBe(false);
  });
});

describe("step 3: fix the level once", () => {
  const at = (source: string, lexeme: string) => {
    const state = trace(source).find(({ finished }) => finished === lexeme);
    return { level: state?.level, count: state?.count };
  };

  it("the first count becomes the level", () => {
    expect(fixLevel({ ...outside, count: 3 })).toEqual({
      ...outside,
      count: 3,
      level: 3,
      firstPass: false,
    });
  });

  it("a later count leaves the level alone", () => {
    const later = { ...outside, count: 8, level: 4, firstPass: false };
    expect(fixLevel({ ...later })).toEqual(later);
  });

  it("the count goes up and down while the level stays", () => {
    const source = "if a:\n  if b:\n    deep\n  back\n";
    expect(at(source, "deep"), "the state at deep").toEqual({ level: 2, count: 4 });
    expect(at(source, "back"), "the state at back").toEqual({ level: 2, count: 2 });
  });

  it("a line of spaces does not fix the level", () => {
    expect(at("if a:\n   \n    go\n", "go"), "the state at go").toEqual({ level: 4, count: 4 });
  });
});
