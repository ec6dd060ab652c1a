import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as reference from "#earlier/03-first-pass-level";
import * as exercise from "../../exercises/03-first-pass-level.ts";
import { forAll, unchanging } from "../generated.ts";
import { CHARACTERS, lookahead, momentsOf, programOf, spaces } from "../support/indented.ts";

const { trace } = exercise;
const countSpaces = unchanging(exercise.countSpaces);
const endsIndent = unchanging(exercise.endsIndent);
const fixLevel = unchanging(exercise.fixLevel);
const step = unchanging(exercise.step);

const outside = exercise.start("");
const inside = { ...outside, indentOn: true, count: 2 };
const moments = momentsOf(spaces, reference.start, reference.step);

describe("step 1: count every indent", () => {
  const inCode = { ...outside, count: 8 };

  it("a newline before a space restarts the count, colon or no colon", () => {
    expect(countSpaces({ ...inCode }, "\n", " ")).toMatchObject({ indentOn: true, count: 0 });
  });

  it("a newline before anything else changes nothing", () => {
    expect(countSpaces({ ...inCode }, "\n", "x")).toMatchObject({ indentOn: false, count: 8 });
    expect(countSpaces({ ...inCode }, "\n", "\t")).toMatchObject({ indentOn: false, count: 8 });
  });

  it("a space between words is not counted", () => {
    for (const char of CHARACTERS.filter((char) => char !== "\n")) {
      expect(countSpaces({ ...inCode }, char, " ")).toMatchObject({ indentOn: false, count: 8 });
    }
  });

  it("a space of an indent adds one to the count", () => {
    expect(countSpaces({ ...inside }, " ", " ")).toMatchObject({ indentOn: true, count: 3 });
  });

  it("the last space turns indentOn off, and the count is kept", () => {
    for (const next of ["x", "\n", "\t", ""]) {
      expect(countSpaces({ ...inside }, " ", next)).toMatchObject({ indentOn: false, count: 3 });
    }
  });

  it("any character of any program is counted by the rules", () => {
    forAll(
      moments,
      (moment) => {
        const expected = { ...reference.countSpaces(...moment) };
        expect(countSpaces(...moment)).toMatchObject(expected);
      },
      100,
    );
  });
});

describe("step 2: know a real indent", () => {
  it("an indent ends when code comes next", () => {
    for (const next of ["r", ...CHARACTERS.filter((char) => !" \n".includes(char))]) {
      expect(endsIndent({ ...inside }, next)).toBe(true);
    }
  });

  it("an indent does not end while spaces follow", () => {
    expect(endsIndent({ ...inside }, " ")).toBe(false);
  });

  it("there is nothing to end outside an indent", () => {
    expect(endsIndent({ ...outside }, "r")).toBe(false);
  });

  it("spaces with no code after them are not an indent", () => {
    expect(endsIndent({ ...inside }, "\n")).toBe(false);
    expect(endsIndent({ ...inside }, "")).toBe(false);
  });

  it("any state and lookahead follow the rule", () => {
    const parts = fc.tuple(fc.boolean(), fc.nat(12), fc.constantFrom(0, 4), lookahead);
    forAll(
      parts,
      ([indentOn, count, level, next]) => {
        const state = { ...outside, indentOn, count, level, firstPass: level === 0 };
        const expected = reference.endsIndent(state, next);
        expect(endsIndent(state, next)).toBe(expected);
      },
      80,
    );
  });
});

describe("step 3: set the unit once", () => {
  it("the first count becomes the level, and ends the first pass", () => {
    const state = fixLevel({ ...outside, count: 4 });
    expect(state).toMatchObject({ count: 4, level: 4, firstPass: false });
  });

  it("a later count leaves the level alone, whether it is narrower or wider", () => {
    for (const count of [2, 8]) {
      const later = { ...outside, count, level: 4, firstPass: false };
      expect(fixLevel({ ...later })).toMatchObject(later);
    }
  });

  it("any indent follows the rule, and no other field changes", () => {
    const parts = fc.tuple(fc.integer({ min: 1, max: 24 }), fc.constantFrom(0, 0, 1, 4, 12));
    forAll(
      parts,
      ([count, level]) => {
        const state = {
          ...outside,
          finished: "\n",
          last: "\n",
          count,
          level,
          firstPass: level === 0,
        };
        const expected = { ...reference.fixLevel(state) };
        expect(fixLevel(state)).toMatchObject(expected);
      },
      50,
    );
  });

  it("the last space of the first indent fixes the level, and is part of it", () => {
    const state = step({ ...inside }, " ", "x");
    expect(state).toMatchObject({ indentOn: false, count: 3, level: 3, firstPass: false });
  });

  it("lexemes are still gathered", () => {
    expect(trace("a:\n  b").at(-1), "the last state").toMatchObject({ finished: "b", level: 2 });
  });

  it("a blank line does not fix the level", () => {
    expect(trace("a:\n   \n  b").at(-1), "the last state").toMatchObject({ count: 2, level: 2 });
  });

  it("fields that later lessons add come along", () => {
    expect(step({ ...outside, line: 7 }, "\n", " ")).toMatchObject({ line: 7 });
    expect(step({ ...inside, line: 7 }, " ", "x")).toMatchObject({ line: 7 });
  });

  it("the sample is traced as the lesson shows", () => {
    const sample =
      "def feed(cats):\n   \n  for cat in cats:\n    cat.eat()\n\n  return cats\n  \t# All fed.\n ";
    expect(trace(sample)).toMatchObject(reference.trace(sample));
  });

  it("any character of any program moves the machine on", () => {
    forAll(
      moments,
      (moment) => {
        const expected = reference.step(...moment);
        expect(step(...moment)).toMatchObject(expected);
      },
      60,
    );
  });

  it("any program is traced by the rules", () => {
    forAll(
      programOf(spaces, 5),
      (source) => {
        expect(trace(source)).toMatchObject(reference.trace(source));
      },
      25,
    );
  });
});
