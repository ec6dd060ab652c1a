import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { logicalLines } from "#earlier/09-logical-lines";
import * as reference from "#earlier/16-indent-and-dedent";
import * as exercise from "../../exercises/16-indent-and-dedent.ts";
import { forAll, textOf, unchanging } from "../generated.ts";
import { programs } from "./programs.ts";

const token = (type: string, line: number, text = "") => ({ type, line, text });
const lastOf = (source: string) => [...logicalLines(source)].slice(-1)[0];
const end = (source: string) => exercise.tokenize(source).at(-1);

const STARTS = ["\na", "\n a", "\n  a", "\n\ta", "\n        a"];
const FRAGMENTS = [...STARTS, "\n", "\r\n", "\r", "\f", " ", ":", "#", "\\\nb"];

function agrees(source: string) {
  const expected = reference.tokenize(source);
  expect(exercise.tokenize(source)).toMatchObject(expected);
}

describe("step 1: the tokens of one line", () => {
  it("a line that stays in its block is its CODE and a NEWLINE", () => {
    expect(exercise.lineTokens(lastOf("\n\npour()"), 0)).toMatchObject([
      token("CODE", 3, "pour()"),
      token("NEWLINE", 3),
    ]);
  });

  it("a line that opens a block has one INDENT, and no indent in its text", () => {
    expect(exercise.lineTokens(lastOf("if hot:\n    pour()"), 1)).toMatchObject([
      token("INDENT", 2),
      token("CODE", 2, "pour()"),
      token("NEWLINE", 2),
    ]);
  });

  it("only the NEWLINE is where the code ends", () => {
    expect(exercise.lineTokens(lastOf("if hot:\n  pour(1,\n  2)"), 1)).toMatchObject([
      token("INDENT", 2),
      token("CODE", 2, "pour(1,\n  2)"),
      token("NEWLINE", 3),
    ]);
  });

  it("each block that closes has a DEDENT of its own", () => {
    expect(exercise.lineTokens(lastOf("rest()"), -2)).toMatchObject([
      token("DEDENT", 1),
      token("DEDENT", 1),
      token("CODE", 1, "rest()"),
      token("NEWLINE", 1),
    ]);
  });

  it("agrees with the reference on generated lines", () => {
    const code = fc.constantFrom("a", "  if a:  # b", "f(\n\n)", "\t'''a\n'''");
    const inputs = fc.tuple(fc.nat(12), code, fc.integer({ min: -12, max: 1 }));
    forAll(
      inputs,
      ([blank, text, move]) => {
        const logical = lastOf("\n".repeat(blank) + text);
        const expected = reference.lineTokens(logical, move);
        expect(exercise.lineTokens(logical, move)).toMatchObject(expected);
      },
      40,
    );
  });
});

describe("step 2: the whole stream", () => {
  const IF_HOT = [
    token("CODE", 1, "if hot:"),
    token("NEWLINE", 1),
    token("INDENT", 2),
    token("CODE", 2, "pour()"),
    token("NEWLINE", 2),
  ];

  it("the lines' tokens come in order, and then an ENDMARKER", () => {
    expect(exercise.tokenize("if hot:\n    pour()\n# let it cool\n\ndrink()\n")).toMatchObject([
      ...IF_HOT,
      token("DEDENT", 5),
      token("CODE", 5, "drink()"),
      token("NEWLINE", 5),
      token("ENDMARKER", 6),
    ]);
  });

  it("the end of the file closes each block that is open", () => {
    const source = "for cup in cups:\n    if cup.empty:\n        pour(cup)\n";
    expect(exercise.tokenize(source)).toMatchObject([
      token("CODE", 1, "for cup in cups:"),
      token("NEWLINE", 1),
      token("INDENT", 2),
      token("CODE", 2, "if cup.empty:"),
      token("NEWLINE", 2),
      token("INDENT", 3),
      token("CODE", 3, "pour(cup)"),
      token("NEWLINE", 3),
      token("DEDENT", 4),
      token("DEDENT", 4),
      token("ENDMARKER", 4),
    ]);
  });

  it("the last tokens come after any blank lines and comments", () => {
    expect(exercise.tokenize("if hot:\n  pour()\n\n")).toMatchObject([
      ...IF_HOT,
      token("DEDENT", 4),
      token("ENDMARKER", 4),
    ]);
    expect(end("pour()\n# done\n")).toMatchObject(token("ENDMARKER", 3));
  });

  it("the last line counts, with or without a line end", () => {
    expect(end("pour()")).toMatchObject(token("ENDMARKER", 2));
    expect(end("pour()\n  ")).toMatchObject(token("ENDMARKER", 3));
  });

  it("every kind of line end counts, and a form feed is none", () => {
    expect(end("pour()\r\rrest()")).toMatchObject(token("ENDMARKER", 4));
    expect(end("pour()\n\f\n")).toMatchObject(token("ENDMARKER", 3));
    expect(end("pour()\r\nrest()\r")).toMatchObject(token("ENDMARKER", 3));
  });

  it("an empty file has no lines", () => {
    expect(exercise.tokenize("")).toMatchObject([token("ENDMARKER", 1)]);
  });

  it("a line can close one block of two, or both", () => {
    const types = (source: string) => exercise.tokenize(source).map(({ type }) => type);
    const label = "the types of the tokens that follow line 3";
    expect(types("if a:\n if b:\n     c\n d").slice(8, 10), label).toEqual(["DEDENT", "CODE"]);
    const both = ["DEDENT", "DEDENT", "CODE"];
    expect(types("if a:\n if b:\n     c\nd").slice(8, 11), label).toEqual(both);
  });

  it("a fault ends the stream with an ERROR", () => {
    expect(exercise.tokenize("if hot:\n    pour()\n  rest()")).toMatchObject([
      ...IF_HOT,
      token("ERROR", 3, "unmatched"),
    ]);
  });

  it("a hundredth block is a fault like any other", () => {
    const stairs = Array.from({ length: 101 }, (_, at) => `${" ".repeat(at)}if a:\n`).join("");
    expect(end(stairs)).toMatchObject(token("ERROR", 101, "too deep"));
  });

  it("a tab that matters is a fault too", () => {
    expect(end("if a:\n\tb\n        c")).toMatchObject(token("ERROR", 3, "inconsistent"));
  });

  it("an ERROR stands where its line's code starts", () => {
    expect(end("if a:\n    b\n  c(1,\n2)\nd")).toMatchObject(token("ERROR", 3, "unmatched"));
  });

  it("an indent with no header is not the lexer's business", () => {
    expect(exercise.tokenize("  pour()")[0]).toMatchObject(token("INDENT", 1));
    expect(end("if hot:\npour()")).toMatchObject(token("ENDMARKER", 3));
  });

  it("agrees with the reference on generated sources", () => {
    const soup = textOf([...FRAGMENTS, "\nf(\n)", "'#'"]);
    forAll(fc.oneof(soup, programs), agrees, 80);
  });
});

describe("step 3: Python with braces", () => {
  const braces = (source: string) => unchanging(exercise.withBraces)(exercise.tokenize(source));

  it("code that is no header ends with a semicolon", () => {
    expect(braces("pour()\nrest()")).toBe("pour();\nrest();\n");
  });

  it("a colon in the middle of a line makes no header", () => {
    expect(braces("if hot: pour()")).toBe("if hot: pour();\n");
  });

  it("code that ends with a semicolon gets one more", () => {
    expect(braces("pour();")).toBe("pour();;\n");
  });

  it("an empty program gives no lines", () => {
    expect(braces("")).toBe("");
  });

  it("a block stands between braces, two spaces in", () => {
    expect(braces("if hot:\n\tpour()\nrest()")).toBe("if hot {\n  pour();\n}\nrest();\n");
  });

  it("only a header's final colon goes", () => {
    expect(braces("for a in b[1:]:\n c")).toBe("for a in b[1:] {\n  c;\n}\n");
  });

  it("a header may start with any word", () => {
    expect(braces("match a:\n case 1:\n  b")).toBe("match a {\n  case 1 {\n    b;\n  }\n}\n");
  });

  it("each closing brace lines up with its header", () => {
    expect(braces("if a:\n if b:\n  c")).toBe("if a {\n  if b {\n    c;\n  }\n}\n");
  });

  it("only the first line of long code is indented", () => {
    expect(braces("if a:\n f(1,\n2)")).toBe("if a {\n  f(1,\n2);\n}\n");
  });

  it("agrees with the reference on generated programs", () => {
    forAll(
      programs,
      (source) => {
        const expected = reference.withBraces(reference.tokenize(source));
        expect(braces(source)).toBe(expected);
      },
      50,
    );
  });
});

describe("step 4 (optional): code that is broken", () => {
  it("a problem is an ERROR too", () => {
    expect(exercise.tokenize("pour(")).toMatchObject([token("ERROR", 1, "unclosed")]);
  });

  it("a fault on the same line comes before the problem", () => {
    expect(end("if a:\n\tb\nc(")).toMatchObject(token("ERROR", 3, "unclosed"));
    expect(end("if a:\n\tb\n        c(")).toMatchObject(token("ERROR", 3, "inconsistent"));
  });

  it("every kind of problem ends the stream", () => {
    const broken = { unmatched: "b)", mismatched: "(\n]", string: "'b", backslash: "b \\ c" };
    for (const [kind, code] of Object.entries(broken)) {
      expect(end(`a\n${code}\nd`)).toMatchObject(token("ERROR", 2, kind));
    }
  });

  it("agrees with the reference on generated sources", () => {
    forAll(textOf([...FRAGMENTS, "(", ")", "]", "'"]), agrees, 80);
  });
});
