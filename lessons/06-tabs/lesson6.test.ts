import { describe, expect, it } from "vitest";
import { firstFault, fixCharacter, keepIndent, start } from "../../exercises/06-tabs.ts";

describe("step 1: keep the indent as it was typed", () => {
  it("a character of an indent is added, tab or space", () => {
    const inside = { ...start(""), indentOn: true, indent: " " };
    expect(keepIndent({ ...inside }, "\t")).toEqual({ ...inside, indent: " \t" });
    expect(keepIndent({ ...inside }, " ")).toEqual({ ...inside, indent: "  " });
  });

  it("a character outside an indent is not, even a tab", () => {
    expect(keepIndent({ ...start(""), indent: "  " }, "x")).toMatchObject({ indent: "  " });
    expect(keepIndent({ ...start(""), indent: "  " }, "\t")).toMatchObject({ indent: "  " });
  });

  it("a newline empties the indent", () => {
    expect(keepIndent({ ...start(""), indent: "\t" }, "\n")).toMatchObject({ indent: "" });
  });
});

describe("step 2: fix the character once", () => {
  it("the first indent chooses the character", () => {
    expect(fixCharacter({ ...start(""), indent: "\t" })).toMatchObject({ indentChar: "\t" });
    expect(fixCharacter({ ...start(""), indent: "  " })).toMatchObject({ indentChar: " " });
  });

  it("in a mixed first indent, the first character wins", () => {
    expect(fixCharacter({ ...start(""), indent: "\t  " })).toMatchObject({ indentChar: "\t" });
  });

  it("a later indent does not choose again", () => {
    const later = { ...start(""), indent: "\t", indentChar: " " };
    expect(fixCharacter(later)).toMatchObject({ indentChar: " " });
  });
});

describe("step 3: name the fault", () => {
  it("spaces alone are fine, and so are tabs alone", () => {
    expect(firstFault("if a:\n  if b:\n    c\n")).toBe(null);
    expect(firstFault("if a:\n\tif b:\n\t\tc\n")).toBe(null);
  });

  it("the right character at a bad width is uneven", () => {
    expect(firstFault("if a:\n    b\n     c\n")).toMatchObject({ line: 3, fault: "uneven" });
  });

  it("spaces in a file of tabs are mixed", () => {
    expect(firstFault("if a:\n\tb\n    c\n")).toMatchObject({ line: 3, fault: "mixed" });
  });

  it("a tab anywhere in an indent of spaces is mixed", () => {
    expect(firstFault("if a:\n  b\n  c\n \td\n")).toMatchObject({ line: 4, fault: "mixed" });
  });

  it("an indent that is both mixed and uneven is called mixed", () => {
    expect(firstFault("if a:\n    b\n\tc\n")).toMatchObject({ line: 3, fault: "mixed" });
  });

  it("tabs on a blank line or between words do no harm", () => {
    expect(firstFault("if a:\n\t\n  b =\t1\n  c\n")).toBe(null);
  });
});
