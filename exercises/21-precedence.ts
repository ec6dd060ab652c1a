import {
  Cursor,
  isDigit,
  isLetter,
  isSpace,
  numberIn,
  type Token,
  type TokenType,
} from "#given/pen-tokens";
import type { Expression } from "#given/pen-tree";
import { todo } from "#given/todo";

/** `text[start]` is a character, and is not whitespace. */
export function lexemeAt(text: string, start: number): string {
  const first = text[start];
  let end = start + 1;
  if (isDigit(first) || first === ".") {
    while (isDigit(text.charAt(end)) || text.charAt(end) === ".") end += 1;
    return text.slice(start, end);
  }
  // Step 1: Return the name or the symbol that starts at `start`.
  todo(1);
}

export function typeOf(lexeme: string): TokenType {
  if (isLetter(lexeme[0])) return "NAME";
  return isDigit(lexeme[0]) || lexeme[0] === "." ? "NUMBER" : "SYMBOL";
}

/** `text` is one line of a program, and `line` is its number. */
export function scanLine(text: string, line: number): Token[] {
  const tokens: Token[] = [];
  // Step 2: Return the tokens of the line, up to any comment.
  todo(2);
}

/** The node for an operator's token, and the expressions on its two sides. */
function binary(left: Expression, sign: Token, right: Expression): Expression {
  return { type: "binary", operator: sign.text, left, right, line: sign.line };
}

export class ExpressionParser {
  readonly cursor: Cursor;

  constructor(tokens: Token[]) {
    this.cursor = new Cursor(tokens);
  }

  // expression = sum (("<" | ">" | "<=" | ">=" | "==") sum)*
  expression(): Expression {
    // Step 4: Read sums with comparisons between them.
    todo(4);
  }

  // sum = product (("+" | "-") product)*
  sum(): Expression {
    // Step 4: Read products with + or - between them.
    todo(4);
  }

  // product = factor (("*" | "/") factor)*
  product(): Expression {
    // Step 3: Read factors with * or / between them, grouped from the left.
    todo(3);
  }

  // factor = NUMBER | NAME | "-" factor | "(" expression ")"
  factor(): Expression {
    const { line } = this.cursor.peek();
    if (this.cursor.sees("NUMBER")) {
      return { type: "number", value: numberIn(this.cursor.take()), line };
    }
    if (this.cursor.sees("NAME")) {
      return { type: "name", name: this.cursor.take().text, line };
    }
    // Step 5: Read a minus sign and its factor, or parentheses.
    todo(5);
  }
}

export type Rule = "expression" | "sum" | "product" | "factor";

/** Reads the whole of `text` by one rule of the grammar. */
export function parse(text: string, rule: Rule = "expression"): Expression {
  const end: Token = { type: "ENDMARKER", text: "", line: 1 };
  const parser = new ExpressionParser([...scanLine(text, 1), end]);
  const tree = parser[rule]();
  parser.cursor.take("ENDMARKER");
  return tree;
}
