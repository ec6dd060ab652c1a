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

/** `text[start]` is a character, and is not whitespace. */
export function lexemeAt(text: string, start: number): string {
  const first = text[start];
  let end = start + 1;
  if (isDigit(first) || first === ".") {
    while (isDigit(text.charAt(end)) || text.charAt(end) === ".") end += 1;
    return text.slice(start, end);
  }
  // #region lexemeAt
  // Step 1: Return the name or the symbol that starts at `start`.
  if (isLetter(first)) {
    while (isLetter(text.charAt(end)) || isDigit(text.charAt(end))) end += 1;
  } else if ("<>=".includes(first) && text.charAt(end) === "=") {
    end += 1;
  }
  return text.slice(start, end);
  // #endregion
}

export function typeOf(lexeme: string): TokenType {
  if (isLetter(lexeme[0])) return "NAME";
  return isDigit(lexeme[0]) || lexeme[0] === "." ? "NUMBER" : "SYMBOL";
}

/** `text` is one line of a program, and `line` is its number. */
export function scanLine(text: string, line: number): Token[] {
  const tokens: Token[] = [];
  // #region scanLine
  // Step 2: Return the tokens of the line, up to any comment.
  let at = 0;
  while (at < text.length && text[at] !== "#") {
    if (isSpace(text[at])) {
      at += 1;
    } else {
      const lexeme = lexemeAt(text, at);
      tokens.push({ type: typeOf(lexeme), text: lexeme, line });
      at += lexeme.length;
    }
  }
  return tokens;
  // #endregion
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
    // #region expression
    // Step 4: Read sums with comparisons between them.
    let left = this.sum();
    while (this.cursor.sees("<", ">", "<=", ">=", "==")) {
      const sign = this.cursor.take();
      left = binary(left, sign, this.sum());
    }
    return left;
    // #endregion
  }

  // sum = product (("+" | "-") product)*
  sum(): Expression {
    // #region sum
    // Step 4: Read products with + or - between them.
    let left = this.product();
    while (this.cursor.sees("+", "-")) {
      const sign = this.cursor.take();
      left = binary(left, sign, this.product());
    }
    return left;
    // #endregion
  }

  // product = factor (("*" | "/") factor)*
  product(): Expression {
    // #region product
    // Step 3: Read factors with * or / between them, grouped from the left.
    let left = this.factor();
    while (this.cursor.sees("*", "/")) {
      const sign = this.cursor.take();
      left = binary(left, sign, this.factor());
    }
    return left;
    // #endregion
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
    // #region factor
    // Step 5: Read a minus sign and its factor, or parentheses.
    if (this.cursor.sees("-")) {
      const minus = this.cursor.take();
      return binary({ type: "number", value: 0, line }, minus, this.factor());
    }
    if (!this.cursor.sees("(")) throw this.cursor.expected("a number");
    this.cursor.take("(");
    const inside = this.expression();
    this.cursor.take(")");
    return inside;
    // #endregion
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
