import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Rule } from "#earlier/21-precedence";
import * as reference from "#earlier/21-precedence";
import type { Token } from "#given/pen-tokens";
import type { Expression } from "#given/pen-tree";
import { ExpressionParser, lexemeAt, parse, scanLine } from "../../exercises/21-precedence.ts";
import { forAll, textOf } from "../generated.ts";
import {
  ARITHMETIC,
  accepted,
  COMPARISONS,
  expressions,
  refusal,
  sameLines,
} from "../support/pen-checks.ts";
import { written } from "../support/pen-trees.ts";

const texts = (text: string) => scanLine(text, 1).map((token) => token.text);

function groups(text: string, expected: string, rule?: Rule) {
  const tree = accepted(() => (rule ? parse(text, rule) : parse(text)));
  const message = "The tree is wrong. Here it is, with parentheses round each binary node.";
  sameLines([written(tree)], [expected], { message });
}

function agrees(text: string, rule?: Rule) {
  groups(text, written(reference.parse(text, rule)), rule);
}

function tokensOf(text: string, line: number): Token[] {
  return [...reference.scanLine(text, line), { type: "ENDMARKER", text: "", line }];
}

/** No two symbols touch, so that a symbol of your own, such as != or **, breaks no test. */
const PIECES = ["a", "Z_", "7", "0.5", " ", "\t", "+ ", "< ", ">= ", "== ", "= ", "(", ")", ","];

describe("step 1: one lexeme", () => {
  it("a name goes on for as long as it can", () => {
    expect(lexemeAt("forward 10", 0)).toBe("forward");
  });

  it("a lexeme can start in the middle of the text, and end at its end", () => {
    expect(lexemeAt("turn angle", 5)).toBe("angle");
    expect(lexemeAt("a+b", 2)).toBe("b");
  });

  it("a name can hold digits and underscores", () => {
    expect(lexemeAt("_side_2b+1", 0)).toBe("_side_2b");
  });

  it("a dot ends a name, and starts a number", () => {
    expect(lexemeAt("turn.5", 0)).toBe("turn");
    expect(lexemeAt("turn.5", 4)).toBe(".5");
    expect(lexemeAt("turn 22.5", 5)).toBe("22.5");
  });

  it("most symbols are one character long", () => {
    expect(lexemeAt("-12", 0)).toBe("-");
    expect(lexemeAt("((1))", 0)).toBe("(");
    expect(lexemeAt("a<-1", 1)).toBe("<");
    expect(lexemeAt("a = 1", 2)).toBe("=");
    expect(lexemeAt("(a)==1", 2)).toBe(")");
  });

  it("<=, >= and == are one lexeme each", () => {
    expect(lexemeAt("a<=b", 1)).toBe("<=");
    expect(lexemeAt("a>=b", 1)).toBe(">=");
    expect(lexemeAt("a==b", 1)).toBe("==");
  });

  it("any text has the right first lexeme", () => {
    forAll(textOf(PIECES, 5), (rest) => {
      const text = `${rest.trimStart()}x`;
      const expected = reference.lexemeAt(text, 0);
      expect(lexemeAt(text, 0)).toBe(expected);
    });
  });
});

describe("step 2: the tokens of a line", () => {
  it("a token has a type, a text and a line", () => {
    expect(scanLine("x", 7)).toEqual([{ type: "NAME", text: "x", line: 7 }]);
  });

  it("the next token starts where the last one ended", () => {
    expect(texts("size*22.5")).toEqual(["size", "*", "22.5"]);
  });

  it("spaces give no token", () => {
    expect(scanLine("turn -90", 3)).toEqual([
      { type: "NAME", text: "turn", line: 3 },
      { type: "SYMBOL", text: "-", line: 3 },
      { type: "NUMBER", text: "90", line: 3 },
    ]);
    expect(texts("  a   b  ")).toEqual(["a", "b"]);
  });

  it("nor does any other whitespace", () => {
    expect(texts("a\tb\r")).toEqual(["a", "b"]);
  });

  it("a comment runs to the end of the line", () => {
    expect(texts("jump 5  # not drawn")).toEqual(["jump", "5"]);
    expect(texts("5#6")).toEqual(["5"]);
  });

  it("a line with no code has no tokens", () => {
    expect(scanLine("  # a note", 1)).toEqual([]);
    expect(scanLine("", 1)).toEqual([]);
  });

  it("any line has the right tokens", () => {
    forAll(textOf([...PIECES, "# "], 8), (text) => {
      const expected = reference.scanLine(text, 2);
      expect(scanLine(text, 2)).toEqual(expected);
    });
  });
});

describe("step 3: products", () => {
  it("a factor by itself is a product", () => {
    groups("7", "7", "product");
  });

  it("an operator makes a binary node", () => {
    groups("2 * 3", "(2 * 3)", "product");
    groups("6 / 3", "(6 / 3)", "product");
  });

  it("two operators group from the left", () => {
    groups("48 / 4 / 2", "((48 / 4) / 2)", "product");
  });

  it("* and / can take turns, any number of times", () => {
    groups("1 * 2 / 3 * 4 / 5", "((((1 * 2) / 3) * 4) / 5)", "product");
  });

  it("a product stops at a token that is not its own, and leaves it", () => {
    const parser = new ExpressionParser(tokensOf("2 * 3 + 4", 5));
    expect(parser.product()).toMatchObject({ type: "binary", operator: "*", line: 5 });
    expect(parser.cursor.peek().text).toBe("+");
  });

  it("any product has the right tree", () => {
    forAll(expressions(["*", "/"]), (text) => agrees(text, "product"), 60);
  });
});

describe("step 4: sums and comparisons", () => {
  it("+ and - make binary nodes", () => {
    groups("1 + 2", "(1 + 2)");
    groups("1 - 2", "(1 - 2)");
  });

  it("a sum groups from the left", () => {
    groups("10 - 3 - 2", "((10 - 3) - 2)");
  });

  it("a product on the left of a + stays together", () => {
    groups("2 * 3 + 4", "((2 * 3) + 4)");
  });

  it("a product on the right of a + stays together", () => {
    groups("2 + 3 * 4", "(2 + (3 * 4))");
    groups("10 - 3 - 2 * 4", "((10 - 3) - (2 * 4))");
  });

  it("there are five comparisons", () => {
    for (const sign of COMPARISONS) groups(`1 ${sign} 2`, `(1 ${sign} 2)`);
  });

  it("the sums on both sides of a comparison stay together", () => {
    groups("1 + 2 < 3 + 4", "((1 + 2) < (3 + 4))");
  });

  it("comparisons group from the left too", () => {
    groups("1 < 2 == 1", "((1 < 2) == 1)");
  });

  it("any chain of operators has the right tree", () => {
    forAll(expressions([...ARITHMETIC, ...COMPARISONS]), (text) => agrees(text), 100);
  });
});

describe("step 5: minus and parentheses", () => {
  it("parentheses decide the shape, and have no node", () => {
    groups("(1 + 2) * 3", "((1 + 2) * 3)");
    groups("((7))", "7");
  });

  it("parentheses can hold any expression", () => {
    groups("10 - (3 - 2)", "(10 - (3 - 2))");
    groups("(1 < 2) * 5", "((1 < 2) * 5)");
  });

  it("a minus sign subtracts from 0", () => {
    groups("-5", "(0 - 5)");
    expect(parse("-5")).toEqual(reference.parse("0 - 5"));
  });

  it("a minus sign takes just one factor", () => {
    groups("-2 + 3", "((0 - 2) + 3)");
    groups("-2 * 3", "((0 - 2) * 3)");
  });

  it("that factor can be of any kind", () => {
    groups("-size", "(0 - size)");
    groups("2 * -(1 + 1)", "(2 * (0 - (1 + 1)))");
    groups("- -2", "(0 - (0 - 2))");
  });

  it("a parenthesis must be closed", () => {
    refusal(() => parse("(1 + 2"), "syntax");
  });

  it("no other token can start a factor", () => {
    refusal(() => parse("2 +"), "syntax");
    refusal(() => parse("2 * / 3"), "syntax");
    refusal(() => parse(")1)"), "syntax");
  });

  it("every factor goes through this.factor", () => {
    const seen: string[] = [];
    class Watched extends ExpressionParser {
      factor(): Expression {
        seen.push(`a factor that starts with ${this.cursor.peek().text}`);
        return super.factor();
      }
    }
    new Watched(tokensOf("-a * 2", 1)).expression();
    const expected = ["-", "a", "2"].map((text) => `a factor that starts with ${text}`);
    sameLines(seen, expected, { message: "In -a * 2, this.factor must be called three times." });
  });

  it("any expression has the right tree", () => {
    const atoms = fc.constantFrom("1", "n", "-2", "-n");
    const operators = [...ARITHMETIC, "<", "=="];
    const factors = fc.oneof(
      atoms,
      expressions(operators, atoms).map((text) => `(${text})`),
    );
    forAll(expressions(operators, factors), (text) => agrees(`(n) + ${text}`), 100);
  });
});
