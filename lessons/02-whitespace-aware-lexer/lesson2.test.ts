import { describe, expect, it } from "vitest";
import {
  countSpaces,
  gather,
  START,
  setLevel,
  trace,
} from "../../exercises/02-whitespace-aware-lexer.ts";

describe("step 1: gather lexemes", () => {
  it("a letter in the middle of a word joins pending", () => {
    const state = gather({ pending: "po", finished: "", last: "" }, "u", "r");
    expect(state).toEqual({ pending: "pou", finished: "", last: "" });
  });

  it("the last letter finishes the lexeme", () => {
    const state = gather({ pending: "pou", finished: "", last: "" }, "r", "(");
    expect(state).toEqual({ pending: "", finished: "pour", last: "pour" });
  });

  it("finished is empty again once the next word starts, and last is kept", () => {
    const state = gather({ pending: "", finished: "(", last: "(" }, "t", "e");
    expect(state).toEqual({ pending: "t", finished: "", last: "(" });
  });

  it("a space finishes nothing, and last is kept", () => {
    const state = gather({ pending: "", finished: ":", last: ":" }, " ", "\n");
    expect(state).toEqual({ pending: "", finished: "", last: ":" });
  });

  it("the other fields are copied, and the old state is left alone", () => {
    const before = { ...START, level: 4 };
    expect(gather(before, "\n", "x")).toEqual({ ...START, level: 4, finished: "\n", last: "\n" });
    expect(before, "the old state, which must not change").toEqual({ ...START, level: 4 });
  });
});

describe("step 2: count the spaces", () => {
  it("a newline after a colon turns indentOn on", () => {
    expect(countSpaces({ ...START, last: ":" }, "\n")).toMatchObject({ indentOn: true, count: 0 });
  });

  it("a newline after anything else does not", () => {
    expect(countSpaces({ ...START, last: ")" }, "\n")).toMatchObject({ indentOn: false });
  });

  it("a space after a colon does not", () => {
    expect(countSpaces({ ...START, last: ":" }, " ")).toMatchObject({ indentOn: false, count: 0 });
  });

  it("a space inside an indent adds one to the count", () => {
    expect(countSpaces({ ...START, indentOn: true, count: 2 }, " ")).toMatchObject({ count: 3 });
  });

  it("no other character is counted", () => {
    expect(countSpaces({ ...START, indentOn: true, count: 2 }, "x")).toMatchObject({ count: 2 });
  });

  it("the old state is left alone", () => {
    const before = { ...START, indentOn: true };
    countSpaces(before, " ");
    expect(before, "the old state, which must not change").toEqual({ ...START, indentOn: true });
  });
});

describe("step 3: set the level", () => {
  const levels = (source: string) => trace(source).map(({ lexeme, level }) => [lexeme, level]);

  it("nothing changes while another space follows", () => {
    const before = { ...START, indentOn: true, count: 2 };
    expect(setLevel(before, " ")).toEqual({ ...START, indentOn: true, count: 2 });
  });

  it("nothing changes outside an indent", () => {
    expect(setLevel({ ...START, level: 4 }, "x")).toEqual({ ...START, level: 4 });
  });

  it("at the end of an indent the count becomes the level", () => {
    expect(setLevel({ ...START, indentOn: true, count: 3 }, "x")).toEqual({ ...START, level: 3 });
  });

  it("spaces after the colon make no difference", () => {
    expect(levels("else:   \n  go"), "lexemes and levels").toEqual([
      ["else", 0],
      [":", 0],
      ["\n", 0],
      ["go", 2],
    ]);
  });

  it("each colon and newline sets the level afresh", () => {
    expect(levels("a:\n   b:\n       c").at(-1), "the last lexeme and level").toEqual(["c", 7]);
  });
});
