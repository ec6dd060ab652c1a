import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as reference from "#earlier/02-whitespace-aware-lexer";
import * as exercise from "../../exercises/02-whitespace-aware-lexer.ts";
import { forAll, unchanging } from "../generated.ts";
import {
  CHARACTERS,
  character,
  lookahead,
  momentsOf,
  programOf,
  spaces,
} from "../support/indented.ts";

const { START, trace } = exercise;
const countSpaces = unchanging(exercise.countSpaces);
const setLevel = unchanging(exercise.setLevel);
const gather = unchanging(exercise.gather);
const step = unchanging(exercise.step);

const states = fc.record(
  {
    pending: fc.constantFrom("", "p", "pou"),
    finished: fc.constantFrom("", ":", "if"),
    last: fc.constantFrom("", ":", ":", "\n", ")", "if"),
    indentOn: fc.boolean(),
    count: fc.constantFrom(0, 1, 3, 4, 9, 40),
    level: fc.constantFrom(0, 2, 4, 12),
  },
  { noNullPrototype: true },
);

describe("step 1: count the spaces", () => {
  it("a newline after a colon turns indentOn on", () => {
    expect(countSpaces({ ...START, last: ":" }, "\n")).toMatchObject({ indentOn: true, count: 0 });
  });

  it("a newline after anything else does not", () => {
    expect(countSpaces({ ...START, last: ")" }, "\n")).toMatchObject({ indentOn: false });
  });

  it("a space inside an indent adds one to the count", () => {
    expect(countSpaces({ ...START, indentOn: true, count: 2 }, " ")).toMatchObject({ count: 3 });
  });

  it("a space anywhere else changes nothing, even after a colon", () => {
    expect(countSpaces({ ...START }, " ")).toMatchObject({ indentOn: false, count: 0 });
    expect(countSpaces({ ...START, last: ":" }, " ")).toMatchObject({ indentOn: false, count: 0 });
  });

  it("no other character starts an indent", () => {
    for (const char of CHARACTERS.filter((char) => char !== "\n")) {
      expect(countSpaces({ ...START, last: ":" }, char)).toMatchObject({ indentOn: false });
    }
  });

  it("no other character is counted", () => {
    expect(countSpaces({ ...START, indentOn: true, count: 2 }, "x")).toMatchObject({ count: 2 });
    expect(countSpaces({ ...START, indentOn: true, count: 2 }, "\t")).toMatchObject({ count: 2 });
  });

  it("any state and character follow the rules", () => {
    forAll(fc.tuple(states, character), ([state, char]) => {
      // Nothing has been counted when an indent starts.
      if (char === "\n" && state.last === ":") state.count = 0;
      const expected = { ...reference.countSpaces(state, char) };
      expect(countSpaces(state, char)).toMatchObject(expected);
    });
  });
});

describe("step 2: set the level", () => {
  const counting = { ...START, indentOn: true, count: 3 };

  it("nothing changes while another space follows", () => {
    expect(setLevel({ ...counting }, " ")).toMatchObject({ indentOn: true, count: 3, level: 0 });
  });

  it("nothing changes outside an indent", () => {
    expect(setLevel({ ...START, level: 4 }, "x")).toMatchObject({ indentOn: false, level: 4 });
  });

  it("at the end of an indent the count becomes the level", () => {
    expect(setLevel({ ...counting }, "p")).toMatchObject({ indentOn: false, count: 0, level: 3 });
  });

  it("anything but a space ends an indent, even one of no width", () => {
    for (const next of ["p", "\n", "\t", ""]) {
      const state = { ...START, indentOn: true, level: 4 };
      expect(setLevel(state, next)).toMatchObject({ indentOn: false, level: 0 });
    }
  });

  it("any state and lookahead follow the rules", () => {
    forAll(
      fc.tuple(states, lookahead),
      ([state, next]) => {
        const expected = { ...reference.setLevel(state, next) };
        expect(setLevel(state, next)).toMatchObject(expected);
      },
      100,
    );
  });
});

describe("step 3: gather lexemes", () => {
  it("a letter in the middle of a word joins pending", () => {
    const state = gather({ pending: "h", finished: "", last: "if" }, "o", "t");
    expect(state).toMatchObject({ pending: "ho", finished: "", last: "if" });
  });

  it("the last letter finishes the lexeme", () => {
    const state = gather({ pending: "ho", finished: "", last: "if" }, "t", ":");
    expect(state).toMatchObject({ pending: "", finished: "hot", last: "hot" });
  });

  it("finished is empty again once the next word starts, and last is kept", () => {
    const state = gather({ pending: "", finished: "(", last: "(" }, "t", "e");
    expect(state).toMatchObject({ pending: "t", finished: "", last: "(" });
  });

  it("a space finishes nothing, and last is kept", () => {
    const state = gather({ pending: "", finished: ":", last: ":" }, " ", "\n");
    expect(state).toMatchObject({ pending: "", finished: "", last: ":" });
  });

  it("a newline is a lexeme, and the other fields come along", () => {
    const state = gather({ ...START, level: 4 }, "\n", "x");
    expect(state).toMatchObject({ level: 4, finished: "\n", last: "\n" });
  });

  it("any state and characters follow the rules", () => {
    forAll(fc.tuple(states, character, lookahead), ([state, char, next]) => {
      const expected = reference.gather(state, char, next);
      expect(gather(state, char, next)).toMatchObject(expected);
    });
  });
});

describe("step 4: join them", () => {
  it("a newline after a colon starts an indent, and is a lexeme too", () => {
    const state = step({ ...START, last: ":" }, "\n", " ");
    expect(state).toMatchObject({ indentOn: true, finished: "\n" });
  });

  it("the last space of an indent is part of the level", () => {
    expect(step({ ...START, indentOn: true, count: 3 }, " ", "p")).toMatchObject({ level: 4 });
  });

  it("each lexeme comes with its level", () => {
    expect(trace("a:\n  b")).toEqual([
      { lexeme: "a", level: 0 },
      { lexeme: ":", level: 0 },
      { lexeme: "\n", level: 0 },
      { lexeme: "b", level: 2 },
    ]);
  });

  it("the sample is traced as the lesson shows", () => {
    const sample =
      "def water(plants):\n    for plant in plants:  \n        plant.soak()\n    return plants\n";
    expect(trace(sample)).toEqual(reference.trace(sample));
  });

  it("any character of any program moves the machine on", () => {
    forAll(
      momentsOf(spaces, () => reference.START, reference.step),
      (moment) => {
        const expected = reference.step(...moment);
        expect(step(...moment)).toMatchObject(expected);
      },
      100,
    );
  });

  it("any program is traced by the rules", () => {
    forAll(
      programOf(spaces, 5),
      (source) => {
        expect(trace(source)).toEqual(reference.trace(source));
      },
      30,
    );
  });
});
