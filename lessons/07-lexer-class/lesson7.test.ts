import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as reference from "#earlier/07-lexer-class";
import { Lexer } from "../../exercises/07-lexer-class.ts";
import { forAll, textOf } from "../generated.ts";

const sources = textOf(
  [..."),*'\\é", ...'ab (:."\t\n\n\n\r\f#0', "def", "return", "\n".repeat(9), "kettle_2.5"],
  8,
);
const counts = fc.nat(12);

describe("step 1: look ahead", () => {
  it("a lexer is at the end only when nothing is left", () => {
    expect(new Lexer("").atEnd(), "atEnd()").toBe(true);
    expect(new Lexer("x").atEnd(), "atEnd()").toBe(false);
  });

  it("peek shows the same character however often you ask", () => {
    const lexer = new Lexer("tea");
    expect([lexer.peek(), lexer.peek()], "two peeks").toEqual(["t", "t"]);
  });

  it("peek looks ahead from the cursor", () => {
    const lexer = new Lexer("teapot");
    lexer.offset = 3;
    expect(lexer.peek(2), "peek(2) at offset 3").toBe("t");
    expect(lexer.peek(1), "peek(1) at offset 3").toBe("o");
  });

  it("past the end there is the empty string", () => {
    const lexer = new Lexer("tea");
    expect(lexer.peek(2), "peek(2)").toBe("a");
    expect(lexer.peek(3), "peek(3)").toBe("");
    expect(lexer.peek(9), "peek(9)").toBe("");
    expect(lexer.atEnd(), "atEnd()").toBe(false);
  });

  it("atEnd and peek are right wherever the cursor stands, and leave it there", () => {
    forAll(
      fc.tuple(sources, fc.oneof(fc.constant(""), sources), counts),
      ([read, unread, ahead]) => {
        const lexer = new Lexer(read + unread);
        const offset = read.length;
        lexer.offset = offset;
        expect(lexer.atEnd(), `atEnd() at offset ${offset}`).toBe(unread === "");
        expect(lexer.peek(), `peek() at offset ${offset}`).toBe(unread.charAt(0));
        expect(lexer.peek(ahead), `peek(${ahead}) at offset ${offset}`).toBe(unread.charAt(ahead));
        expect([lexer.offset, lexer.line], "offset and line afterwards").toEqual([offset, 1]);
      },
    );
  });
});

describe("step 2: advance, and know where you are", () => {
  const placeAfter = (source: string, moves: number) => {
    const lexer = new Lexer(source);
    for (let i = 0; i < moves; i++) lexer.advance();
    return { offset: lexer.offset, line: lexer.line, column: lexer.column() };
  };

  it("the cursor starts at line 1, column 1", () => {
    expect(placeAfter("tea", 0), "the cursor's place").toEqual({ offset: 0, line: 1, column: 1 });
  });

  it("a newline is the last character of its line", () => {
    expect(placeAfter("ab\ncd", 2), "the cursor's place after 2 advances").toEqual({
      offset: 2,
      line: 1,
      column: 3,
    });
  });

  it("past a newline comes column 1 of the next line", () => {
    expect(placeAfter("ab\ncd", 3), "the cursor's place after 3 advances").toEqual({
      offset: 3,
      line: 2,
      column: 1,
    });
  });

  it("empty lines count, and a tab is one column", () => {
    expect(placeAfter("a\n\n\tb", 4), "the cursor's place after 4 advances").toEqual({
      offset: 4,
      line: 3,
      column: 2,
    });
  });

  it("at the end, advance does nothing", () => {
    expect(placeAfter("ab", 5), "the cursor's place after 5 advances").toEqual({
      offset: 2,
      line: 1,
      column: 3,
    });
  });

  it("lineStart is the index just past the last newline", () => {
    const lexer = new Lexer("if a:\n  go\n");
    lexer.advanceBy(8);
    const place = [lexer.line, lexer.lineStart, lexer.column()];
    expect(place, "line, lineStart and column after 8 advances").toEqual([2, 6, 3]);
  });

  it("every field stays true, in any source", () => {
    const placeOf = (lexer: Lexer, moves: number) => {
      for (let i = 0; i < moves; i++) lexer.advance();
      const column = lexer.column();
      return { offset: lexer.offset, line: lexer.line, lineStart: lexer.lineStart, column };
    };
    forAll(fc.tuple(sources, fc.nat(30)), ([source, moves]) => {
      const expected = placeOf(new reference.Lexer(source), moves);
      expect(placeOf(new Lexer(source), moves), `the place after ${moves} advances`).toEqual(
        expected,
      );
    });
  });
});

describe("step 3: hand out tokens", () => {
  const tokens = (source: string, count: number) => {
    const lexer = new Lexer(source);
    return Array.from({ length: count }, () => lexer.nextToken());
  };

  it("a token has its lexeme, its kind and the place where it starts", () => {
    expect(tokens("def brew(", 4), "the first four tokens").toEqual([
      { lexeme: "def", kind: "keyword", line: 1, column: 1 },
      { lexeme: " ", kind: "symbol", line: 1, column: 4 },
      { lexeme: "brew", kind: "word", line: 1, column: 5 },
      { lexeme: "(", kind: "symbol", line: 1, column: 9 },
    ]);
  });

  it("columns start again on each line", () => {
    expect(tokens("ab\ncd", 3)[2], "the third token").toMatchObject({ line: 2, column: 1 });
  });

  it("a newline's token is on the line that it ends", () => {
    expect(tokens("ab\ncd", 3).slice(1), "the second and third tokens").toEqual([
      { lexeme: "\n", kind: "symbol", line: 1, column: 3 },
      { lexeme: "cd", kind: "word", line: 2, column: 1 },
    ]);
  });

  it("after the last token there is null, again and again", () => {
    expect(tokens("x", 3).slice(1), "the second and third tokens").toEqual([null, null]);
  });

  it("the cursor is left just past the lexeme", () => {
    const lexer = new Lexer("if a:");
    expect(lexer.nextToken()).toEqual({ lexeme: "if", kind: "word", line: 1, column: 1 });
    expect(lexer.offset, "offset").toBe(2);
  });

  it("any source is cut as in lesson 1, from wherever the cursor stands", () => {
    const read = (lexer: Lexer, moves: number) => {
      lexer.advanceBy(moves);
      return Array.from({ length: Math.min(lexer.source.length + 1, 10) }, () => {
        const token = lexer.nextToken();
        return { token, offset: lexer.offset, line: lexer.line };
      });
    };
    forAll(fc.tuple(sources, fc.nat(4)), ([source, moves]) => {
      const expected = read(new reference.Lexer(source), moves);
      const actual = read(new Lexer(source), moves);
      expect(actual, `each token, and the cursor after it, from offset ${moves}`).toEqual(expected);
    });
  });
});
