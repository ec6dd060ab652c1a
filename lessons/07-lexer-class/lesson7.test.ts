import { describe, expect, it } from "vitest";
import { Lexer } from "../../exercises/07-lexer-class.ts";

describe("step 1: look without moving", () => {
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
    expect(new Lexer("x").peek(1), "peek(1)").toBe("");
  });
});

describe("step 2: move, and know where you are", () => {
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

  it("a newline's token is on the line that it ends", () => {
    expect(tokens("ab\ncd", 3).slice(1), "the second and third tokens").toEqual([
      { lexeme: "\n", kind: "symbol", line: 1, column: 3 },
      { lexeme: "cd", kind: "word", line: 2, column: 1 },
    ]);
  });

  it("after the last token there is null, again and again", () => {
    expect(tokens("x", 3).slice(1), "the second and third tokens").toEqual([null, null]);
  });
});
