import { describe, expect, it } from "vitest";
import { agree, enter, findDepth, measure, type Width } from "../../exercises/10-indent-stack.ts";

const spaces = (count: number): Width => ({ wide: count, narrow: count });
const tabs = (count: number): Width => ({ wide: 8 * count, narrow: count });
const stackOf = (...counts: number[]) => counts.map(spaces);

describe("step 1: measure twice", () => {
  it("spaces measure the same both ways", () => {
    expect(measure("")).toEqual({ wide: 0, narrow: 0 });
    expect(measure("   ")).toEqual({ wide: 3, narrow: 3 });
  });

  it("a tab is 8 wide and 1 narrow", () => {
    expect(measure("\t\t")).toEqual({ wide: 16, narrow: 2 });
  });

  it("a tab jumps only as far as the next multiple of 8", () => {
    expect(measure("   \t ")).toEqual({ wide: 9, narrow: 5 });
    expect(measure("        \t")).toEqual({ wide: 16, narrow: 9 });
  });

  it("a form feed starts both measures again", () => {
    expect(measure("\t \f  ")).toEqual({ wide: 2, narrow: 2 });
  });

  it("a continuation fixes both measures at the wide one", () => {
    expect(measure("\t\\\n  ")).toEqual({ wide: 8, narrow: 8 });
    expect(measure(" \\\n  ")).toEqual({ wide: 1, narrow: 1 });
  });

  it("a continuation at the margin counts for nothing", () => {
    expect(measure("\\\n  ")).toEqual({ wide: 2, narrow: 2 });
  });
});

describe("step 2: find the line's block", () => {
  it("a line as wide as the top stays there", () => {
    expect(findDepth(stackOf(0, 4), spaces(4))).toBe(1);
  });

  it("a deeper line, by any amount, belongs one past the top", () => {
    expect(findDepth(stackOf(0), spaces(1))).toBe(1);
    expect(findDepth(stackOf(0, 4), spaces(15))).toBe(2);
  });

  it("a shallower line belongs with the entry that it equals", () => {
    expect(findDepth(stackOf(0, 2, 8, 11), spaces(2))).toBe(1);
    expect(findDepth(stackOf(0, 2, 8, 11), spaces(0))).toBe(0);
  });

  it("a shallower line that equals no entry belongs nowhere", () => {
    expect(findDepth(stackOf(0, 8), spaces(4))).toBe(-1);
  });

  it("only the wide measure is used", () => {
    expect(findDepth(stackOf(0, 8), tabs(1))).toBe(1);
  });
});

describe("step 3: compare the measures", () => {
  it("they agree when both say equal, less or greater", () => {
    expect(agree(tabs(1), tabs(1))).toBe(true);
    expect(agree(spaces(2), spaces(4))).toBe(true);
    expect(agree({ wide: 8, narrow: 3 }, spaces(2))).toBe(true);
  });

  it("they disagree when only one says equal", () => {
    expect(agree(tabs(1), spaces(8))).toBe(false);
    expect(agree(tabs(1), spaces(1))).toBe(false);
    expect(agree(spaces(8), tabs(1))).toBe(false);
  });

  it("they disagree when they point opposite ways", () => {
    expect(agree(tabs(1), spaces(4))).toBe(false);
  });
});

describe("step 4: push and pop", () => {
  const entering = (before: Width[], width: Width) => {
    const stack = [...before];
    const result = enter(stack, width);
    // To negate a count of no pops gives -0, which is as good as 0.
    return { result: result === 0 ? 0 : result, widths: stack.map(({ wide }) => wide) };
  };
  const staircase = (size: number) => Array.from({ length: size }, (_, index) => spaces(index));

  it("a line in the same block changes nothing", () => {
    expect(entering(stackOf(0, 4), spaces(4))).toEqual({ result: 0, widths: [0, 4] });
  });

  it("a deeper line is pushed", () => {
    expect(entering(stackOf(0, 4), spaces(7))).toEqual({ result: 1, widths: [0, 4, 7] });
  });

  it("one line can close several blocks", () => {
    expect(entering(stackOf(0, 2, 8, 11), spaces(2))).toEqual({ result: -2, widths: [0, 2] });
  });

  it("an unmatched line leaves the stack alone", () => {
    expect(entering(stackOf(0, 8), spaces(4))).toEqual({ result: "unmatched", widths: [0, 8] });
  });

  it("an inconsistent line leaves the stack alone", () => {
    expect(entering(stackOf(0, 4), tabs(1))).toEqual({ result: "inconsistent", widths: [0, 4] });
    expect(entering(stackOf(0, 8), tabs(1))).toEqual({ result: "inconsistent", widths: [0, 8] });
  });

  it("a line that steps back must agree with the block that it joins", () => {
    expect(entering(stackOf(0, 8, 12), tabs(1))).toEqual({
      result: "inconsistent",
      widths: [0, 8, 12],
    });
  });

  it("99 blocks fit, and the hundredth is too deep", () => {
    expect(enter(staircase(99), spaces(99))).toBe(1);
    expect(entering(staircase(100), spaces(99)).result).toBe(0);
    expect(enter(staircase(100), spaces(100))).toBe("too deep");
  });
});
