import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as reference from "#earlier/01-naive-lexer";
import { endsLexeme, kindOf, lex } from "../../exercises/01-naive-lexer.ts";
import { forAll, textOf } from "../generated.ts";
import { CHARACTERS, character, lookahead } from "../support/indented.ts";

const WORDS = ["a", "def", "return", "Def", "re", "turn", "if", "constructor", "7", "_", "+", "\t"];

describe("step 1: where a lexeme ends", () => {
  it("a word goes on while letters follow", () => {
    expect(endsLexeme("r", "i")).toBe(false);
    expect(endsLexeme("x", "_")).toBe(false);
  });

  it("a word ends before a symbol", () => {
    expect(endsLexeme("r", "(")).toBe(true);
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

  it("each of the listed symbols stands alone", () => {
    for (const symbol of reference.SYMBOLS) {
      expect(endsLexeme("a", symbol)).toBe(true);
      expect(endsLexeme(symbol, "a")).toBe(true);
    }
  });

  it("only the listed characters are symbols", () => {
    for (const char of CHARACTERS.filter((char) => !reference.SYMBOLS.has(char))) {
      expect(endsLexeme("a", char)).toBe(false);
      expect(endsLexeme(char, "a")).toBe(false);
    }
  });

  it("any two characters follow the rule", () => {
    forAll(
      fc.tuple(character, lookahead),
      ([char, next]) => {
        expect(endsLexeme(char, next)).toBe(reference.endsLexeme(char, next));
      },
      60,
    );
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
    expect(lex("if hot:\n  pour")).toEqual(["if", " ", "hot", ":", "\n", " ", " ", "pour"]);
    expect(lex(" \n\n")).toEqual([" ", "\n", "\n"]);
  });

  it("a word that starts like a keyword stays whole", () => {
    expect(lex("def default")).toEqual(["def", " ", "default"]);
  });

  it("a character that is not a symbol is part of a word", () => {
    expect(lex('f("a-b",n+1)')).toEqual(["f", "(", '"', "a-b", '"', ",", "n+1", ")"]);
    expect(lex("n+1  m")).toEqual(["n+1", " ", " ", "m"]);
  });

  it("the sample is cut as the lesson shows", () => {
    const sample =
      "def brew(leaves, *extras):\n    def steep(default):\n" +
      '        return default.title()\n    return steep("green tea")\n# Return the\tpot';
    expect(lex(sample)).toEqual(reference.lex(sample));
  });

  it("any text is cut by the rule", () => {
    forAll(
      textOf([...WORDS, ...reference.SYMBOLS, "\r", "\\", "#", "é", "𝑥"], 20),
      (source) => {
        expect(lex(source)).toEqual(reference.lex(source));
      },
      100,
    );
  });
});

describe("step 3: tell keywords from words", () => {
  it("a symbol is a symbol, even an invisible one", () => {
    for (const symbol of reference.SYMBOLS) expect(kindOf(symbol)).toBe("symbol");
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

  it("Python's other keywords are words here, and so is a keyword with more attached", () => {
    const others = "class if elif else for while in import pass lambda None True".split(" ");
    const attached = ["def", "return"].flatMap((keyword) =>
      [..."_7+\t\r"].flatMap((char) => [keyword + char, char + keyword]),
    );
    for (const word of [...others, ...attached]) expect(kindOf(word)).toBe("word");
  });

  it("any lexeme is sorted by the rule", () => {
    const words = textOf(WORDS, 2).filter((word) => word !== "");
    forAll(
      fc.oneof(words, fc.constantFrom(...WORDS), character),
      (lexeme) => {
        expect(kindOf(lexeme)).toBe(reference.kindOf(lexeme));
      },
      100,
    );
  });
});
