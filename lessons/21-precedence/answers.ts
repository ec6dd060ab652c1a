import { ExpressionParser } from "#earlier/21-precedence";
import type { Expression } from "#given/pen-tree";

export class PowerParser extends ExpressionParser {
  // power = factor ("^" power)?
  power(): Expression {
    const left = this.factor();
    if (!this.cursor.sees("^")) return left;
    const { line } = this.cursor.take();
    return { type: "binary", operator: "^", left, right: this.power(), line };
  }
}

const LEVELS = [
  ["<", ">", "<=", ">=", "=="],
  ["+", "-"],
  ["*", "/"],
];

export class TableParser extends ExpressionParser {
  expression(level = 0): Expression {
    if (level === LEVELS.length) return this.factor();
    let left = this.expression(level + 1);
    while (this.cursor.sees(...LEVELS[level])) {
      const { text: operator, line } = this.cursor.take();
      const right = this.expression(level + 1);
      left = { type: "binary", operator, left, right, line };
    }
    return left;
  }
}
