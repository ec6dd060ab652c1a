import { Pen, type Stroke } from "#given/pen";
import { notYet } from "#given/pen-errors";
import type { Expression, Statement } from "#given/pen-tree";

export class Interpreter {
  readonly pen = new Pen();

  runBlock(block: Statement[]): void {
    // #region runBlock
    // Step 1: Run each statement of the block, in order.
    for (const statement of block) this.execute(statement);
    // #endregion
  }

  execute(statement: Statement): void {
    // #region execute
    // Step 1: Run a "forward", a "turn" or a "jump".
    // Step 3: Come back here, and run a "repeat" too.
    // Step 4: Come back here, and run an "if" too.
    if (statement.type === "forward") {
      this.pen.forward(this.evaluate(statement.value));
    }
    if (statement.type === "turn") {
      this.pen.turn(this.evaluate(statement.value));
    }
    if (statement.type === "jump") {
      this.pen.jump(this.evaluate(statement.value));
    }
    // Step 3: The count is worked out once, before the first round.
    if (statement.type === "repeat") {
      const count = this.evaluate(statement.count);
      for (let round = 1; round <= count; round++) {
        this.runBlock(statement.body);
      }
    }
    // Step 4: Only one of the two blocks runs.
    if (statement.type === "if") {
      const holds = this.evaluate(statement.condition) !== 0;
      this.runBlock(holds ? statement.body : statement.otherwise);
    }
    // #endregion
  }

  evaluate(expression: Expression): number {
    if (expression.type === "number") return expression.value;
    if (expression.type !== "binary") throw notYet(expression);
    // #region evaluate
    // Step 2: Return the value of a "binary" node: +, -, * or /.
    // Step 4: Come back here, and add the comparisons.
    const { operator } = expression;
    const left = this.evaluate(expression.left);
    const right = this.evaluate(expression.right);
    if (operator === "+") return left + right;
    if (operator === "-") return left - right;
    if (operator === "*") return left * right;
    if (operator === "/") return left / right;
    // Step 4: Pen has only numbers, so true is 1 and false is 0.
    if (operator === "<") return left < right ? 1 : 0;
    if (operator === ">") return left > right ? 1 : 0;
    if (operator === "<=") return left <= right ? 1 : 0;
    if (operator === ">=") return left >= right ? 1 : 0;
    if (operator === "==") return left === right ? 1 : 0;
    throw new Error(`There is no operator ${operator}.`);
    // #endregion
  }
}

/** Runs a program's tree, and returns the strokes that it drew. */
export function draw(program: Statement[]): Stroke[] {
  const interpreter = new Interpreter();
  interpreter.runBlock(program);
  return interpreter.pen.strokes;
}
