// Expressions for the encore in which you write the whole of the first Pen.
// Lesson 21's parser reads them, and lesson 20's interpreter works them out.
import { Interpreter } from "#earlier/20-run-a-tree";
import { ExpressionParser, scanLine } from "#earlier/21-precedence";
import { PenError } from "#given/pen";
import { inRange } from "#given/pen-errors";
import type { Token } from "#given/pen-tokens";
import type { Expression } from "#given/pen-tree";

export type { Expression };

/** No expression this short can overflow the call stack. */
const MOST_TOKENS = 200;

/** Throws a "syntax" PenError unless the whole of `text` is one expression. */
export function parseExpression(text: string, line: number): Expression {
  if (text.includes("#")) {
    throw new PenError("syntax", line, 'An expression cannot hold a "#".');
  }
  const tokens = scanLine(text, line);
  if (tokens.length > MOST_TOKENS) {
    throw new PenError("syntax", line, "This expression is too long.");
  }
  const end: Token = { type: "ENDMARKER", text: "", line };
  const parser = new ExpressionParser([...tokens, end]);
  const expression = parser.expression();
  if (parser.cursor.sees("ENDMARKER")) return expression;
  throw parser.cursor.expected("an operator");
}

class Calculator extends Interpreter {
  readonly values: Map<string, number>;

  constructor(values: Map<string, number>) {
    super();
    this.values = values;
  }

  evaluate(expression: Expression): number {
    const { line } = expression;
    if (expression.type !== "name") {
      return inRange(super.evaluate(expression), line);
    }
    const value = this.values.get(expression.name);
    if (value !== undefined) return inRange(value, line);
    const message = `There is no parameter "${expression.name}" here.`;
    throw new PenError("name", line, message);
  }
}

/** Throws a "name" or a "number" PenError if the expression has no value. */
export function evaluate(
  expression: Expression,
  values: Map<string, number>,
): number {
  return new Calculator(values).evaluate(expression);
}
