import { describe, expect, it } from "vitest";
import {
  extend,
  findDefinitions,
  type Open,
  readHeader,
} from "../../exercises/11-function-boundaries.ts";
import recorded from "./recorded.json" with { type: "json" };

describe("step 1: read a header", () => {
  it("def starts a function, and class a class", () => {
    expect(readHeader("def fire(pots):")).toEqual({ kind: "function", name: "fire" });
    expect(readHeader("class Kiln:")).toEqual({ kind: "class", name: "Kiln" });
  });

  it("async def starts a function too", () => {
    expect(readHeader("async def dip_2(): pass")).toEqual({ kind: "function", name: "dip_2" });
  });

  it("other lines are not headers", () => {
    expect(readHeader("default = 1")).toBe(null);
    expect(readHeader("async with kiln:")).toBe(null);
    expect(readHeader("print('def fire():')")).toBe(null);
  });

  it("a name ends at whitespace, a bracket or a colon", () => {
    expect(readHeader("class Kiln (Oven):")).toEqual({ kind: "class", name: "Kiln" });
    expect(readHeader("def first[T](pots):")).toEqual({ kind: "function", name: "first" });
  });

  it("any whitespace or continuation can separate the words", () => {
    expect(readHeader("async\tdef \\\n  dip\\\n():")).toEqual({ kind: "function", name: "dip" });
  });

  it("a name can be in any script, and is normalised", () => {
    expect(readHeader("def größe():")).toEqual({ kind: "function", name: "größe" });
    expect(readHeader("def \ufb01re():")).toEqual({ kind: "function", name: "fire" });
  });
});

describe("step 2: extend what is open", () => {
  const extendedBy = (wide: number, endLine: number) => {
    const all: Open[] = ["outer", "inner"].map((name, depth) => ({
      definition: { kind: "function", name, startLine: depth + 1, endLine: 3, depth },
      wide: depth * 4,
    }));
    const open = [...all];
    extend(open, wide, endLine);
    return {
      open: open.map(({ definition }) => definition.name),
      endLines: all.map(({ definition }) => definition.endLine),
    };
  };

  it("a deeper line extends every open definition", () => {
    expect(extendedBy(8, 5)).toEqual({ open: ["outer", "inner"], endLines: [5, 5] });
  });

  it("a line level with a header closes that definition, and does not extend it", () => {
    expect(extendedBy(4, 5)).toEqual({ open: ["outer"], endLines: [5, 3] });
  });

  it("one line can close them all", () => {
    expect(extendedBy(0, 5)).toEqual({ open: [], endLines: [3, 3] });
  });
});

describe("step 3: find them all, as Python does", () => {
  for (const { claim, source, definitions } of recorded) {
    it(claim, () => {
      expect(findDefinitions(source)).toEqual(definitions);
    });
  }
});
