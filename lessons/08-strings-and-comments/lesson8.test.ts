import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Lexer } from "#earlier/07-lexer-class";
import * as reference from "#earlier/08-strings-and-comments";
import {
  closeString,
  openString,
  skipComment,
  skipString,
} from "../../exercises/08-strings-and-comments.ts";
import { forAll, textOf } from "../generated.ts";

const unread = (lexer: Lexer) => lexer.source.slice(lexer.offset);

const earlier = textOf(["x = ", "\n", "'a' ", "# b\n", "r", "Rb", "\\"], 3);
const anything = textOf(
  [..."a #\t\f'\"\\\\\n\n", "'''", '"""', "\\\\", "jam and bread", "(", "}"],
  8,
);

/** Runs `move` on a cursor that has read `before`, and says what it returned and where it stopped. */
function moved<T>(before: string, rest: string, move: (lexer: Lexer) => T) {
  const lexer = new Lexer(before + rest);
  lexer.advanceBy(before.length);
  const result = move(lexer);
  return { result, unread: unread(lexer), line: lexer.line, column: lexer.column() };
}

describe("step 1: skip a comment", () => {
  const unreadAfter = (source: string) => {
    const lexer = new Lexer(source);
    skipComment(lexer);
    return unread(lexer);
  };

  it("a comment runs to the newline, which is left unread", () => {
    expect(unreadAfter("# stir\npour"), "the unread text").toBe("\npour");
  });

  it("quotes and backslashes mean nothing in a comment", () => {
    expect(unreadAfter("# it's a \\\npour"), "the unread text").toBe("\npour");
  });

  it("a comment can end with the source", () => {
    expect(unreadAfter("# the end"), "the unread text").toBe("");
  });

  it("a comment can be empty", () => {
    expect(unreadAfter("#\npour"), "the unread text").toBe("\npour");
  });

  it("any comment is skipped, wherever it starts", () => {
    forAll(fc.tuple(earlier, anything), ([before, rest]) => {
      const { result: _, ...expected } = moved(before, `#${rest}`, reference.skipComment);
      expect(moved(before, `#${rest}`, skipComment)).toMatchObject(expected);
    });
  });
});

describe("step 2: open a string", () => {
  const open = (source: string) => {
    const lexer = new Lexer(source);
    return { quote: openString(lexer), unread: unread(lexer) };
  };

  it("either quote opens a string", () => {
    expect(open("'jam'")).toEqual({ quote: "'", unread: "jam'" });
    expect(open('"x"')).toEqual({ quote: '"', unread: 'x"' });
  });

  it("three of the same mark make a triple quote", () => {
    expect(open('"""jam')).toEqual({ quote: '"""', unread: "jam" });
    expect(open("''''a")).toEqual({ quote: "'''", unread: "'a" });
  });

  it("two marks are an empty string, so only the first opens it", () => {
    expect(open('"" + x')).toEqual({ quote: '"', unread: '" + x' });
    expect(open("'' + x")).toEqual({ quote: "'", unread: "' + x" });
  });

  it("mixed quotes are not a triple", () => {
    expect(open(`"''"`)).toEqual({ quote: '"', unread: `''"` });
  });

  it("any string is opened, wherever it starts", () => {
    const marks = fc.constantFrom("'", '"');
    forAll(fc.tuple(earlier, marks, textOf([..."''\"\"a\\\n "], 6)), ([before, mark, rest]) => {
      const expected = moved(before, mark + rest, reference.openString);
      expect(moved(before, mark + rest, openString)).toEqual(expected);
    });
  });
});

describe("step 3: close it", () => {
  const close = (inside: string, quote: string) => {
    const lexer = new Lexer(inside);
    return { closed: closeString(lexer, quote), unread: unread(lexer) };
  };

  it("a string ends at its own quote, and at no other", () => {
    expect(close(`it's # hot" + x`, '"')).toEqual({ closed: true, unread: " + x" });
  });

  it("a string can be empty", () => {
    expect(close("' + x", "'")).toEqual({ closed: true, unread: " + x" });
  });

  it("a triple-quoted string ends at its triple quote", () => {
    expect(close('jam""" + x', '"""')).toEqual({ closed: true, unread: " + x" });
  });

  it("a triple-quoted string can be empty too", () => {
    expect(close('""" + x', '"""')).toEqual({ closed: true, unread: " + x" });
  });

  it("an escaped quote does not end a string", () => {
    expect(close("it\\'s' + x", "'")).toEqual({ closed: true, unread: " + x" });
  });

  it("an escaped backslash does not escape the quote after it", () => {
    expect(close("C:\\\\' + x", "'")).toEqual({ closed: true, unread: " + x" });
    expect(close("a\\\\\\'b' + x", "'")).toEqual({ closed: true, unread: " + x" });
  });

  it("a one-quote string fails at a newline, which is left unread", () => {
    expect(close("jam\nx = 'a'", "'")).toEqual({ closed: false, unread: "\nx = 'a'" });
    expect(close('jam\nx = "a"', '"')).toEqual({ closed: false, unread: '\nx = "a"' });
  });

  it("any string can hold an escaped newline", () => {
    expect(close("ja\\\nm')", "'")).toEqual({ closed: true, unread: ")" });
  });

  it("a triple-quoted string holds newlines and shorter runs of quotes", () => {
    expect(close('a "b"\n ""c"""\nx', '"""')).toEqual({ closed: true, unread: "\nx" });
  });

  it("a string fails at the end of the source", () => {
    expect(close('a\nb""', '"""')).toEqual({ closed: false, unread: "" });
    expect(close("a\\", "'")).toEqual({ closed: false, unread: "" });
  });

  it("an escape hides only the first mark of a triple quote", () => {
    expect(close('a\\""""x', '"""')).toEqual({ closed: true, unread: "x" });
    expect(close('a\\"""x', '"""')).toEqual({ closed: false, unread: "" });
  });

  it("the first whole quote closes a string, though more marks follow", () => {
    expect(close('a""""x', '"""')).toEqual({ closed: true, unread: '"x' });
    expect(close("a'''x", "'")).toEqual({ closed: true, unread: "''x" });
  });

  it("the lexer's line stays true", () => {
    const lexer = new Lexer("'''a\nb\\\nc''' + x");
    skipString(lexer);
    expect(lexer.line, "lexer.line").toBe(3);
  });

  it("any string ends where Python ends it", () => {
    const quotes = fc.constantFrom("'", '"', "'''", '"""');
    const claim = ([before, quote, rest]: string[]) => {
      const expected = moved(before + quote, rest, (lexer) => reference.closeString(lexer, quote));
      expect(moved(before + quote, rest, (lexer) => closeString(lexer, quote))).toEqual(expected);
    };
    forAll(fc.tuple(earlier, quotes, anything), claim, 400);
  });
});
