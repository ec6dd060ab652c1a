import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as reference from "#earlier/06-tabs";
import { drive } from "#given/drive";
import * as exercise from "../../exercises/06-tabs.ts";
import { forAll, textOf, unchanging } from "../generated.ts";
import { CHARACTERS, momentsOf, programOf } from "../support/indented.ts";

const { firstFault, start } = exercise;
const keepIndent = unchanging(exercise.keepIndent);
const fixCharacter = unchanging(exercise.fixCharacter);
const step = unchanging(exercise.step);
const faultOf = unchanging(exercise.faultOf);

const indents = fc.oneof(textOf([" "], 9), textOf(["\t"], 4), textOf([" ", "\t"], 5));
const moments = momentsOf(indents, reference.start, reference.step);

/** The state at the end of the second of two indents. */
const indentEnds = fc
  .tuple(
    indents,
    indents.filter((indent) => indent !== ""),
  )
  .map(([first, second]) => `a:\n${first}b\n${second}c`)
  .map((source) => [...drive(source, reference.start(source), reference.step)][source.length - 2]);

describe("step 1: keep the indent as it was typed", () => {
  it("a character of an indent is added, tab or space", () => {
    const inside = { ...start(""), indentOn: true, indent: " " };
    expect(keepIndent({ ...inside }, "\t")).toMatchObject({ ...inside, indent: " \t" });
    expect(keepIndent({ ...inside }, " ")).toMatchObject({ ...inside, indent: "  " });
  });

  it("a character outside an indent is not, even a tab", () => {
    for (const char of CHARACTERS.filter((char) => char !== "\n")) {
      expect(keepIndent({ ...start(""), indent: "  " }, char)).toMatchObject({ indent: "  " });
    }
  });

  it("a newline empties the indent", () => {
    expect(keepIndent({ ...start(""), indent: "  " }, "\n")).toMatchObject({ indent: "" });
  });

  it("any character of any program follows the rules", () => {
    forAll(
      moments,
      ([state, char]) => {
        const expected = { ...reference.keepIndent(state, char) };
        expect(keepIndent(state, char)).toMatchObject(expected);
      },
      60,
    );
  });
});

describe("step 2: fix the character once", () => {
  it("the first indent chooses the character", () => {
    expect(fixCharacter({ ...start(""), indent: "\t" })).toMatchObject({ indentChar: "\t" });
    expect(fixCharacter({ ...start(""), indent: "  " })).toMatchObject({ indentChar: " " });
  });

  it("in a mixed first indent, the first character wins", () => {
    expect(fixCharacter({ ...start(""), indent: "\t  " })).toMatchObject({ indentChar: "\t" });
    expect(fixCharacter({ ...start(""), indent: " \t\t" })).toMatchObject({ indentChar: " " });
  });

  it("a later indent does not choose again", () => {
    const tabs = { ...start(""), indent: " ", indentChar: "\t" };
    expect(fixCharacter(tabs)).toMatchObject({ indentChar: "\t" });
    const spaces = { ...start(""), indent: "\t", indentChar: " " };
    expect(fixCharacter(spaces)).toMatchObject({ indentChar: " " });
  });

  it("any indent follows the rule, though firstPass is already off", () => {
    forAll(
      fc.tuple(indentEnds, fc.constantFrom("", " ", "\t")),
      ([ended, indentChar]) => {
        const state = { ...ended, indentChar };
        const expected = { ...reference.fixCharacter(state) };
        expect(fixCharacter(state)).toMatchObject(expected);
      },
      40,
    );
  });

  const newLine = reference.step(reference.start(""), "\n", "\t");

  it("the last character of the first indent is kept, and the choice is made", () => {
    expect(step({ ...newLine }, "\t", "x")).toMatchObject({ indent: "\t", indentChar: "\t" });
  });

  it("a tab is counted as one space, and the choice waits for the end of the indent", () => {
    const state = step({ ...newLine }, "\t", " ");
    expect(state).toMatchObject({ count: 1, pending: "", indent: "\t", indentChar: "" });
    expect(step(state, " ", "x")).toMatchObject({ count: 2, indent: "\t ", indentChar: "\t" });
  });

  it("a blank line chooses nothing, and leaves the choice to the next indent", () => {
    const blank = step({ ...newLine }, "\t", "\n");
    expect(blank).toMatchObject({ indentChar: "" });
    expect(step(step(blank, "\n", " "), " ", "x")).toMatchObject({ indentChar: " " });
  });

  it("a blank line chooses nothing, however long it is", () => {
    for (const next of ["\t", " "]) {
      const blank = step(step({ ...newLine }, "\t", next), next, "\n");
      expect(blank).toMatchObject({ indentChar: "" });
      expect(step(step(blank, "\n", " "), " ", "x")).toMatchObject({ indentChar: " " });
    }
  });

  it("only a space or a tab starts an indent that can be chosen", () => {
    for (const next of CHARACTERS) {
      const indentOn = next === " " || next === "\t";
      const state = step(start(""), "\n", next);
      expect(state).toMatchObject({ indentOn, line: 2 });
      expect(step(state, next, "x")).toMatchObject({ indentChar: indentOn ? next : "" });
    }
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
});

describe("step 3: name the fault", () => {
  it("spaces alone are fine, and so are tabs alone", () => {
    expect(firstFault("if a:\n  if b:\n    c\n")).toBe(null);
    expect(firstFault("if a:\n\tif b:\n\t\tc\n")).toBe(null);
  });

  it("the right character at a bad width is uneven", () => {
    expect(firstFault("if a:\n    b\n     c\n")).toMatchObject({ line: 3, fault: "uneven" });
    expect(firstFault("if a:\n\t\tb\n\tc\n")).toMatchObject({ line: 3, fault: "uneven" });
  });

  it("spaces in a file of tabs are mixed", () => {
    expect(firstFault("if a:\n\tb\n    c\n")).toMatchObject({ line: 3, fault: "mixed" });
  });

  it("a tab anywhere in an indent of spaces is mixed", () => {
    expect(firstFault("if a:\n   b\n \t c\n")).toMatchObject({ line: 3, fault: "mixed" });
  });

  it("an indent that is both mixed and uneven is called mixed, as in the sample", () => {
    const sample =
      "def tune(strings):\n    for string in strings:\n        string.pluck()\n" +
      "\tstring.tighten()\n    return strings\n";
    expect(firstFault(sample)).toMatchObject({ line: 4, fault: "mixed", count: 1, level: 4 });
  });

  it("tabs on a blank line or between words do no harm", () => {
    expect(firstFault("if a:\n\t\n  b =\t1\n  c\n")).toBe(null);
  });

  it("any indent has its fault named by the rules", () => {
    forAll(
      indentEnds,
      (state) => {
        const expected = reference.faultOf(state);
        expect(faultOf(state)).toBe(expected);
      },
      80,
    );
  });

  it("any program has its first fault found", () => {
    forAll(
      programOf(indents, 5),
      (source) => {
        expect(firstFault(source)).toEqual(reference.firstFault(source));
      },
      30,
    );
  });
});
