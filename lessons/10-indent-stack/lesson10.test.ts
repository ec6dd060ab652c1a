import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as reference from "#earlier/10-indent-stack";
import * as exercise from "../../exercises/10-indent-stack.ts";
import { agree, enter, measure, type Width } from "../../exercises/10-indent-stack.ts";
import { forAll, textOf, unchanging } from "../generated.ts";

const findDepth = (stack: Width[], width: Width) => unchanging(exercise.findDepth)(stack, width);

const spaces = (count: number): Width => ({ wide: count, narrow: count });
const tabs = (count: number): Width => ({ wide: 8 * count, narrow: count });
const stackOf = (...counts: number[]) => counts.map(spaces);

const spaced = fc.nat(13).map(spaces);
const tabbed = textOf([" ", "\t", "\t", "    ", "        "], 3).map(reference.measure);

/** A stack that such lines could have left, and one more line, which often joins a block. */
const situations = (widths: fc.Arbitrary<Width>) =>
  fc.tuple(fc.array(widths, { maxLength: 6 }), widths, fc.nat(12)).map(([earlier, fresh, pick]) => {
    const stack = [spaces(0)];
    for (const width of earlier.toSorted((a, b) => a.wide - b.wide)) reference.enter(stack, width);
    return { stack, width: { ...(stack[pick] ?? fresh) } };
  });

function entering(before: Width[], width: Width, action = enter) {
  const stack = before.map((entry) => ({ ...entry }));
  const result = action(stack, width);
  // To negate a count of no pops gives -0, which is as good as 0.
  return { result: result === 0 ? 0 : result, stack };
}

function entersAsPython({ stack, width }: { stack: Width[]; width: Width }) {
  const expected = entering(stack, width, reference.enter);
  expect(entering(stack, width)).toMatchObject(expected);
}

function measuresAsPython(indent: string) {
  expect(measure(indent)).toMatchObject(reference.measure(indent));
}

describe("step 1: find the line's depth", () => {
  it("a line as wide as the top stays there", () => {
    expect(findDepth(stackOf(0, 4), spaces(4))).toBe(1);
  });

  it("a wider line, by any amount, belongs one past the top", () => {
    expect(findDepth(stackOf(0), spaces(1))).toBe(1);
    expect(findDepth(stackOf(0, 2, 8), spaces(15))).toBe(3);
  });

  it("only the wide measure is used", () => {
    expect(findDepth(stackOf(0, 8), tabs(1))).toBe(1);
  });

  it("a narrower line has the depth of the block that it lands on", () => {
    expect(findDepth(stackOf(0, 2, 8), spaces(2))).toBe(1);
    expect(findDepth(stackOf(0, 2, 8, 11), spaces(2))).toBe(1);
  });

  it("a line at the margin has depth 0", () => {
    expect(findDepth(stackOf(0, 2, 8), spaces(0))).toBe(0);
  });

  it("a line between two entries fits nowhere", () => {
    expect(findDepth(stackOf(0, 2, 8), spaces(4))).toBe(-1);
  });

  it("any line is placed on any stack", () => {
    forAll(fc.oneof(situations(spaced), situations(tabbed)), ({ stack, width }) => {
      const expected = reference.findDepth(stack, width);
      expect(findDepth(stack, width)).toBe(expected);
    });
  });
});

describe("step 2: push and pop", () => {
  it("a line in the same block changes nothing", () => {
    expect(entering(stackOf(0, 4), spaces(4))).toMatchObject({ result: 0, stack: stackOf(0, 4) });
  });

  it("a wider line is pushed", () => {
    expect(entering(stackOf(0, 4), spaces(7))).toMatchObject({
      result: 1,
      stack: stackOf(0, 4, 7),
    });
  });

  it("a narrower line closes a block, and its move is negative", () => {
    expect(entering(stackOf(0, 4), spaces(0))).toMatchObject({ result: -1, stack: stackOf(0) });
  });

  it("one line can close several blocks", () => {
    const after = entering(stackOf(0, 2, 8, 11), spaces(2));
    expect(after).toMatchObject({ result: -2, stack: stackOf(0, 2) });
  });

  it("an unmatched line leaves the stack alone", () => {
    const stack = stackOf(0, 8);
    expect(entering(stack, spaces(4))).toMatchObject({ result: "unmatched", stack });
  });

  it("any line of spaces changes any stack as Python would", () => {
    forAll(situations(spaced), entersAsPython);
  });
});

describe("step 3: measure twice", () => {
  it("spaces measure the same both ways", () => {
    expect(measure("")).toMatchObject({ wide: 0, narrow: 0 });
    expect(measure("   ")).toMatchObject({ wide: 3, narrow: 3 });
  });

  it("a tab is 8 wide and 1 narrow", () => {
    expect(measure("\t\t")).toMatchObject({ wide: 16, narrow: 2 });
  });

  it("a tab jumps only as far as the next multiple of 8", () => {
    expect(measure("   \t ")).toMatchObject({ wide: 9, narrow: 5 });
    expect(measure("        \t")).toMatchObject({ wide: 16, narrow: 9 });
  });

  it("spaces before a tab can vanish into it, and those after it cannot", () => {
    expect(measure("  \t")).toMatchObject({ wide: 8, narrow: 3 });
    expect(measure("\t  ")).toMatchObject({ wide: 10, narrow: 3 });
  });

  it("any spaces and tabs are measured", () => {
    forAll(textOf([" ", "\t", "   ", "       "], 7), measuresAsPython);
  });
});

describe("step 4: catch a tab that matters", () => {
  it("a line that carries on a block must agree with it", () => {
    expect(enter([spaces(0), measure("        ")], measure("\t"))).toBe("inconsistent");
  });

  it("a line that opens a block must agree with the top", () => {
    expect(entering(stackOf(0, 4), tabs(1))).toMatchObject({ result: "inconsistent" });
  });

  it("an inconsistent line leaves the stack alone", () => {
    const stack = stackOf(0, 4);
    expect(entering(stack, tabs(1))).toMatchObject({ result: "inconsistent", stack });
  });

  it("a line that comes back must agree with the block that it joins, and no other", () => {
    const stack = stackOf(0, 8, 12);
    expect(entering(stack, tabs(1))).toMatchObject({ result: "inconsistent", stack });
    expect(enter([spaces(0), measure("    "), measure("\t\t")], measure("    "))).toBe(-1);
  });

  it("a line that fits nowhere is unmatched, whatever its tabs", () => {
    expect(enter([spaces(0), tabs(1)], spaces(8))).toBe("inconsistent");
    expect(enter([spaces(0), tabs(1)], spaces(4))).toBe("unmatched");
  });

  // In an exercise that was begun on an earlier release, agree is the learner's own.
  it("enter goes by agree, which compares the order of any two widths", () => {
    expect(agree(measure("  \t"), measure("  "))).toBe(true);
    expect(agree(measure("\t"), measure("    "))).toBe(false);
    expect(agree(tabs(1), spaces(8))).toBe(false);
    expect(agree(tabs(1), spaces(1))).toBe(false);
    forAll(fc.tuple(tabbed, tabbed), ([a, b]) => {
      const expected = reference.agree(a, b);
      expect(agree(a, b)).toBe(expected);
    });
    expect(enter([spaces(0), spaces(1)], tabs(1))).toBe("inconsistent");
  });

  it("any line with tabs changes any stack as Python would", () => {
    forAll(situations(tabbed), entersAsPython, 300);
  });
});

describe("step 5 (optional): a form feed", () => {
  it("a form feed starts both measures again", () => {
    expect(measure("\t \f  ")).toMatchObject({ wide: 2, narrow: 2 });
  });

  it("only what follows the last form feed counts", () => {
    expect(measure(" \f  \f\t")).toMatchObject({ wide: 8, narrow: 1 });
  });

  it("any indent with form feeds is measured", () => {
    forAll(textOf([" ", "\t", "   ", "\f"], 7), measuresAsPython);
  });
});

describe("step 6 (optional): a continuation in an indent", () => {
  it("the measuring stops at a backslash, unless the width so far is 0", () => {
    expect(measure(" \\\n  ")).toMatchObject({ wide: 1, narrow: 1 });
    expect(measure("\\\n  ")).toMatchObject({ wide: 2, narrow: 2 });
  });

  it("where the measuring stops, narrow is given the same number as wide", () => {
    expect(measure("\t\\\n  ")).toMatchObject({ wide: 8, narrow: 8 });
    expect(measure("\\\n\t")).toMatchObject({ wide: 8, narrow: 1 });
  });

  it("any indent at all is measured", () => {
    forAll(textOf([" ", "\t", "   ", "\f", "\\\n"], 7), measuresAsPython);
  });
});

describe("step 7 (optional): a stack that is full", () => {
  const staircase = (size: number) => Array.from({ length: size }, (_, index) => spaces(index));

  it("99 blocks fit, and the hundredth is too deep", () => {
    expect(enter(staircase(99), spaces(99))).toBe(1);
    const stack = staircase(100);
    expect(entering(stack, spaces(100))).toMatchObject({ result: "too deep", stack });
  });

  it("too deep comes before inconsistent", () => {
    expect(entering(staircase(100), tabs(13)).result).toBe("too deep");
  });

  it("on a full stack, only a new block is too deep", () => {
    const stack = staircase(100).map(({ wide }) => spaces(2 * wide));
    expect(entering(stack, spaces(199)).result).toBe("too deep");
    expect(entering(stack, spaces(198)).result).toBe(0);
    expect(entering(stack, spaces(6)).result).toBe(-96);
    expect(entering(stack, spaces(197)).result).toBe("unmatched");
    expect(entering(stack, tabs(1)).result).toBe("inconsistent");
  });
});
