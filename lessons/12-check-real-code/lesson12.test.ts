import { describe, expect, it } from "vitest";
import type { LogicalLine } from "#earlier/09-logical-lines";
import { firstError, judgeMove, missingBlock } from "../../exercises/12-check-real-code.ts";
import recorded from "./recorded.json" with { type: "json" };

const logical = (text: string, line = 1): LogicalLine => {
  const endLine = line + text.split("\n").length - 1;
  return { indent: "", text, offset: 0, line, endLine, problem: null };
};
const EXPECTED = "expected an indented block after";

describe("step 1: say it in Python's words", () => {
  it("most headers are statements, named by their keyword", () => {
    expect(missingBlock(logical("if dry:"))).toBe(`${EXPECTED} 'if' statement on line 1`);
    expect(missingBlock(logical("else:", 7))).toBe(`${EXPECTED} 'else' statement on line 7`);
    expect(missingBlock(logical("async for x in y:"))).toBe(
      `${EXPECTED} 'for' statement on line 1`,
    );
  });

  it("def and class are definitions", () => {
    expect(missingBlock(logical("def dig():"))).toBe(`${EXPECTED} function definition on line 1`);
    expect(missingBlock(logical("class Bed:"))).toBe(`${EXPECTED} class definition on line 1`);
  });

  it("the line is that of the keyword", () => {
    expect(missingBlock(logical("while (a and\n b):", 3))).toBe(
      `${EXPECTED} 'while' statement on line 3`,
    );
    expect(missingBlock(logical("async \\\nwith a:", 3))).toBe(
      `${EXPECTED} 'with' statement on line 4`,
    );
  });
});

describe("step 2: judge a move", () => {
  it("after an ordinary line you may stay or step back", () => {
    expect(judgeMove(logical("dig()"), 0)).toBe(null);
    expect(judgeMove(logical("dig()"), -2)).toBe(null);
    expect(judgeMove(logical('mail("a@b")'), -1)).toBe(null);
    expect(judgeMove(null, 0)).toBe(null);
  });

  it("after a header you must go deeper", () => {
    expect(judgeMove(logical("try:"), 1)).toBe(null);
    expect(judgeMove(logical("try:"), 0)).toBe(`${EXPECTED} 'try' statement on line 1`);
    expect(judgeMove(logical("try:"), -1)).toBe(`${EXPECTED} 'try' statement on line 1`);
  });

  it("anywhere else, going deeper is unexpected", () => {
    expect(judgeMove(logical("dig()"), 1)).toBe("unexpected indent");
    expect(judgeMove(null, 1)).toBe("unexpected indent");
  });

  it("a body on the header's own line leaves no block to open", () => {
    expect(judgeMove(logical("if dry: water()"), 0)).toBe(null);
    expect(judgeMove(logical("if dry: water()"), 1)).toBe("unexpected indent");
  });

  it("after a decorator you must stay level", () => {
    expect(judgeMove(logical("@tidy"), 0)).toBe(null);
    expect(judgeMove(logical("@tidy"), 1)).toBe("unexpected indent");
    expect(judgeMove(logical("@tidy"), -1)).toBe("unexpected unindent");
    expect(judgeMove(logical("@tidy"), -2)).toBe("unexpected unindent");
  });
});

describe("step 3: agree with Python", () => {
  for (const { claim, source, error } of recorded) {
    it(claim, () => {
      expect(firstError(source)).toEqual(error);
    });
  }

  it("a line with a problem is the last to be judged", () => {
    expect(firstError('note = "beds:\ndig()\n')).toBe(null);
    expect(firstError("dig())\n  sow()\n")).toBe(null);
    expect(firstError("dig()\n  sow(\n")).toMatchObject({ line: 2, message: "unexpected indent" });
  });
});
