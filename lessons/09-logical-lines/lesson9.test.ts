import { describe, expect, it } from "vitest";
import { Lexer } from "#earlier/07-lexer-class";
import {
  logicalLines,
  normaliseLineEnds,
  readIndent,
  skipGap,
} from "../../exercises/09-logical-lines.ts";

const unread = (lexer: Lexer) => lexer.source.slice(lexer.offset);

describe("step 1: one kind of line end", () => {
  it("each CRLF becomes one newline", () => {
    expect(normaliseLineEnds("a\r\n\r\nb\r\n")).toBe("a\n\nb\n");
  });

  it("a lone CR becomes a newline too", () => {
    expect(normaliseLineEnds("a\rb\r\r\nc\n")).toBe("a\nb\n\nc\n");
  });

  it("nothing else changes", () => {
    expect(normaliseLineEnds(" a\f\tb \n")).toBe(" a\f\tb \n");
  });
});

describe("step 2: find the next indent", () => {
  const read = (source: string) => {
    const lexer = new Lexer(source);
    return { indent: readIndent(lexer), unread: unread(lexer) };
  };

  it("the indent is the whitespace before the code, which may be none", () => {
    expect(read("  \t\fgo")).toEqual({ indent: "  \t\f", unread: "go" });
    expect(read("go on")).toEqual({ indent: "", unread: "go on" });
  });

  it("blank lines are passed over", () => {
    expect(read("\n     \n  go")).toEqual({ indent: "  ", unread: "go" });
  });

  it("a line with only a comment is blank", () => {
    expect(read("   # why\n# how\n go")).toEqual({ indent: " ", unread: "go" });
  });

  it("a continuation is part of the indent", () => {
    expect(read("  \\\n go")).toEqual({ indent: "  \\\n ", unread: "go" });
    expect(read(" \\\ngo")).toEqual({ indent: " \\\n", unread: "go" });
  });

  it("with no code left there is no indent", () => {
    expect(read("  \n # end")).toEqual({ indent: null, unread: "" });
    expect(read("   ")).toEqual({ indent: null, unread: "" });
  });
});

describe("step 3: cross a gap", () => {
  const unreadAfter = (source: string, depth: number) => {
    const lexer = new Lexer(source);
    skipGap(lexer, depth);
    return unread(lexer);
  };

  it("a gap ends at code, and may be empty", () => {
    expect(unreadAfter(" \t+ 1", 0), "the unread text").toBe("+ 1");
    expect(unreadAfter("+ 1", 0), "the unread text").toBe("+ 1");
  });

  it("outside brackets it ends on the newline, after any comment", () => {
    expect(unreadAfter("  # why\n  go", 0), "the unread text").toBe("\n  go");
  });

  it("inside brackets it goes on over newlines", () => {
    expect(unreadAfter("\n  go", 1), "the unread text").toBe("go");
    expect(unreadAfter(" # why\n\n # how\n)", 2), "the unread text").toBe(")");
  });

  it("a continuation joins the next line", () => {
    expect(unreadAfter(" \\\n   go", 0), "the unread text").toBe("go");
  });

  it("it ends with the source", () => {
    expect(unreadAfter(" \n ", 1), "the unread text").toBe("");
  });
});

describe("step 4: read a logical line", () => {
  const lines = (source: string) => [...logicalLines(source)];

  it("a plain line is recorded with its place", () => {
    expect(lines("\n  go(1)\n")).toEqual([
      { indent: "  ", text: "go(1)", offset: 3, line: 2, endLine: 2, problem: null },
    ]);
  });

  it("the text stops at the last of the code", () => {
    expect(lines("if a:  # why\n  b  ")).toMatchObject([{ text: "if a:" }, { text: "b" }]);
  });

  it("brackets hold a line open", () => {
    expect(lines("f([1,\n 2]\n)\ng")).toMatchObject([
      { text: "f([1,\n 2]\n)", line: 1, endLine: 3 },
      { text: "g", line: 4, endLine: 4 },
    ]);
  });

  it("a string can hold newlines and brackets", () => {
    expect(lines("s = '''(\n'''\nt")).toMatchObject([
      { line: 1, endLine: 2 },
      { line: 3, endLine: 3 },
    ]);
  });

  it("endLine is where the code ends, not the gap after it", () => {
    expect(lines("a \\\n\nb")).toMatchObject([{ text: "a", endLine: 1 }, { line: 3 }]);
  });

  it("a bracket that never closes is a problem", () => {
    expect(lines("f(1\ng\n")).toMatchObject([{ endLine: 2, problem: { kind: "unclosed" } }]);
  });
});
