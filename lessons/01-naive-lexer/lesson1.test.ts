import { describe, expect, it } from "vitest";
import { endsLexeme, kindOf, lex } from "../../exercises/01-naive-lexer.ts";

describe("step 1: where a lexeme ends", () => {
  it("a word goes on while letters follow", () => {
    expect(endsLexeme("t", "e")).toBe(false);
    expect(endsLexeme("x", "_")).toBe(false);
  });

  it("a word ends before a symbol", () => {
    expect(endsLexeme("a", "(")).toBe(true);
    expect(endsLexeme("f", " ")).toBe(true);
  });

  it("a symbol ends at once, whatever follows", () => {
    expect(endsLexeme("(", "c")).toBe(true);
    expect(endsLexeme("\n", "d")).toBe(true);
    expect(endsLexeme(" ", " ")).toBe(true);
  });

  it("the end of the source ends a word", () => {
    expect(endsLexeme("a", "")).toBe(true);
  });
});

describe("step 2: cut the source", () => {
  it("an empty source has no lexemes", () => {
    expect(lex("")).toEqual([]);
  });

  it("symbols separate words", () => {
    expect(lex("pot.fill(water)")).toEqual(["pot", ".", "fill", "(", "water", ")"]);
  });

  it("the last word is not lost", () => {
    expect(lex("pot.lid")).toEqual(["pot", ".", "lid"]);
  });

  it("every space and newline is a lexeme of its own", () => {
    expect(lex("if hot:\n  pour\n")).toEqual(["if", " ", "hot", ":", "\n", " ", " ", "pour", "\n"]);
  });

  it("a word that starts like a keyword stays whole", () => {
    expect(lex("def default")).toEqual(["def", " ", "default"]);
  });

  it("a character that is not a symbol is part of a word", () => {
    expect(lex('f("a-b",n+1)')).toEqual(["f", "(", '"', "a-b", '"', ",", "n+1", ")"]);
  });
});

describe("step 3: tell keywords from words", () => {
  it("a symbol is a symbol, even an invisible one", () => {
    expect(kindOf(":")).toBe("symbol");
    expect(kindOf(" ")).toBe("symbol");
    expect(kindOf("\n")).toBe("symbol");
  });

  it("def and return are keywords", () => {
    expect(kindOf("def")).toBe("keyword");
    expect(kindOf("return")).toBe("keyword");
  });

  it("everything else is a word", () => {
    expect(kindOf("kettle")).toBe("word");
    expect(kindOf("x")).toBe("word");
    expect(kindOf("default")).toBe("word");
    expect(kindOf("Return")).toBe("word");
  });
});
