import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as reference from "#earlier/11-function-boundaries";
import {
  extend,
  findDefinitions,
  type Open,
  readHeader,
} from "../../exercises/11-function-boundaries.ts";
import { forAll, textOf } from "../generated.ts";
import { expectFields } from "../support/fields.ts";
import recorded from "./recorded.json" with { type: "json" };

/** Headers, and texts that are nearly headers, with these separators between their words. */
function headersWith(separators: string[]) {
  const separator = fc.constantFrom(...separators);
  return fc
    .tuple(
      fc.constantFrom("def", "def", "class", "class", "async", "async", "Def", "x"),
      separator,
      fc.constantFrom("def", "def", "f", "_Ab9", "define", "subclass", "async", "窯", ""),
      separator,
      fc.constantFrom("", "", "g", "class_1", "def h"),
      fc.constantFrom("():", ":", "[T]:", "(a: int): pass", ": def_ = 1", " (B):", "(\n):", ""),
    )
    .map((parts) => parts.join(""))
    .filter((text) => text === text.trim());
}

function readsAsPython(text: string) {
  const expected = reference.readHeader(text);
  expectFields(readHeader(text), expected);
}

describe("step 1: extend what is open", () => {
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

  it("a wider line extends every open definition", () => {
    expect(extendedBy(8, 5)).toEqual({ open: ["outer", "inner"], endLines: [5, 5] });
  });

  it("a line as wide as a header closes that definition, and does not extend it", () => {
    expect(extendedBy(4, 5)).toEqual({ open: ["outer"], endLines: [5, 3] });
  });

  it("one line can close every definition", () => {
    expect(extendedBy(0, 5)).toEqual({ open: [], endLines: [3, 3] });
  });

  it("a definition that has ended keeps the end that it had", () => {
    const kiln = { kind: "class" as const, name: "Kiln", startLine: 1, endLine: 1, depth: 0 };
    const open = [{ definition: kiln, wide: 0 }];
    extend(open, 4, 3);
    expect([open.length, kiln.endLine], "open.length and the endLine").toEqual([1, 3]);
    extend(open, 0, 5);
    expect([open.length, kiln.endLine], "open.length and the endLine").toEqual([0, 3]);
  });

  it("any line extends any stack, even an empty one", () => {
    const widths = fc.uniqueArray(fc.nat(12), { maxLength: 5 });
    forAll(
      fc.tuple(widths, fc.nat(13), fc.integer({ min: 9, max: 12 })),
      ([headers, wide, end]) => {
        const by = (action: typeof extend) => {
          const open: Open[] = headers
            .toSorted((a, b) => a - b)
            .map((wide, depth) => ({
              definition: {
                kind: "class",
                name: `C${depth}`,
                startLine: depth + 1,
                endLine: 8,
                depth,
              },
              wide,
            }));
          const definitions = open.map(({ definition }) => definition);
          action(open, wide, end);
          return { open, definitions };
        };
        const expected = by(reference.extend);
        expect(by(extend)).toMatchObject(expected);
      },
    );
  });
});

describe("step 2: read a header", () => {
  it("def starts a function", () => {
    expect(readHeader("def fire(pots):")).toMatchObject({ kind: "function", name: "fire" });
  });

  it("class starts a class", () => {
    expect(readHeader("class Kiln:")).toMatchObject({ kind: "class", name: "Kiln" });
  });

  it("async def starts a function", () => {
    expect(readHeader("async def glaze(pot):")).toMatchObject({ kind: "function", name: "glaze" });
  });

  it("a name can hold digits and underscores", () => {
    expect(readHeader("def _dip_2(): pass")).toMatchObject({ kind: "function", name: "_dip_2" });
  });

  it("other lines are not headers", () => {
    expect(readHeader("pots = 1")).toBe(null);
    expect(readHeader("if hot:")).toBe(null);
  });

  it("a word that only starts like a keyword is none", () => {
    expect(readHeader("default = 1")).toBe(null);
    expect(readHeader("classes = 2")).toBe(null);
  });

  it("async with starts no definition", () => {
    expect(readHeader("async with kiln:")).toBe(null);
  });

  it("a name ends at whitespace, a bracket or a colon", () => {
    expect(readHeader("class Kiln (Oven):")).toMatchObject({ kind: "class", name: "Kiln" });
    expect(readHeader("def first[T](pots):")).toMatchObject({ kind: "function", name: "first" });
  });

  it("any whitespace can separate the words", () => {
    expect(readHeader("async\tdef \f  dip\t():")).toMatchObject({ kind: "function", name: "dip" });
  });

  it("a name can be in any alphabet", () => {
    expect(readHeader("def größe():")).toMatchObject({ kind: "function", name: "größe" });
  });

  it("async needs a separator after it", () => {
    expect(readHeader("asyncdef f():")).toBe(null);
  });

  it("there is at most one async", () => {
    expect(readHeader("async async def f():")).toBe(null);
  });

  it("a header needs a name", () => {
    expect(readHeader("def (x):")).toBe(null);
  });

  it("a keyword counts only at the start", () => {
    expect(readHeader("print('def fire():')")).toBe(null);
  });

  it("the kind comes from the keyword alone", () => {
    expect(readHeader("class Undefined: pass")).toMatchObject({ kind: "class", name: "Undefined" });
    expect(readHeader("def subclass(): pass")).toMatchObject({
      kind: "function",
      name: "subclass",
    });
  });

  it("a later physical line of the text is not its start", () => {
    expect(readHeader("x = '''\ndef f():'''")).toBe(null);
  });

  it("any text is told to be a header or not", () => {
    forAll(headersWith([" ", " ", "  ", "\t", "\f", ""]), readsAsPython, 400);
  });
});

describe("step 3: find them all, as Python does", () => {
  for (const { claim, source, definitions } of recorded) {
    it(claim, () => {
      expect(findDefinitions(source)).toMatchObject(definitions);
    });
  }

  it("any file's definitions are found", () => {
    const indent = fc.constantFrom(
      "",
      "",
      "  ",
      "    ",
      "     ",
      "\t",
      " \t",
      "\t\t",
      " ".repeat(10),
    );
    const code = fc.constantFrom(
      ...["def f():", "class C:", "async def g(a,\nb):", "def h(): pass", "if x:", "x = 1"],
      ...["y = [\n]", "@d", "# def c():", "", '"""\ndef s():\n"""'],
    );
    const lines = fc.array(fc.tuple(indent, code), { maxLength: 8, size: "max" });
    forAll(
      lines.map((all) => all.map((line) => line.join("")).join("\n")),
      (source) => {
        const expected = reference.findDefinitions(source);
        expect(findDefinitions(source)).toMatchObject(expected);
      },
    );
  });
});

describe("step 4 (optional): names that look the same", () => {
  it("a name is given in its standard form", () => {
    expect(readHeader("def \ufb01re():")).toMatchObject({ kind: "function", name: "fire" });
    expect(readHeader("def cafe\u0301():")).toMatchObject({ kind: "function", name: "caf\u00e9" });
  });

  it("only the name is rewritten, so a look-alike of def is no keyword", () => {
    expect(readHeader("def \uff44ef_():")).toMatchObject({ kind: "function", name: "def_" });
    expect(readHeader("\uff44ef fire():")).toBe(null);
  });

  it("any function's or class's name is given in its standard form", () => {
    const names = textOf(["A", "\ufb01", "e\u0301", "\u00e9", "\u00b5", "\uff4b"], 4);
    forAll(fc.tuple(fc.constantFrom("def", "class", "async def"), names), ([keyword, name]) => {
      readsAsPython(`${keyword} x${name}():`);
    });
  });
});

describe("step 5 (optional): a continuation in a header", () => {
  it("a continuation can stand before the name, and after it", () => {
    expect(readHeader("def \\\n  dip\\\n():")).toMatchObject({ kind: "function", name: "dip" });
  });

  it("a continuation alone is a separator, after async too", () => {
    expect(readHeader("async\\\ndef\\\ndip():")).toMatchObject({ kind: "function", name: "dip" });
  });

  it("any text with continuations is told to be a header or not", () => {
    forAll(headersWith([" ", "\t", "\\\n", " \\\n ", "\\\n\\\n", ""]), readsAsPython, 400);
  });
});
