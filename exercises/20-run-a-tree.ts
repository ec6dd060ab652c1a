import { Pen, type Stroke } from "#given/pen";
import { notYet } from "#given/pen-errors";
import type { Expression, Statement } from "#given/pen-tree";
import { todo } from "#given/todo";

export class Interpreter {
  readonly pen = new Pen();

  runBlock(block: Statement[]): void {
    // Step 1: Run each statement of the block, in order.
    todo(1);
  }

  execute(statement: Statement): void {
    // Step 1: Run a "forward", a "turn" or a "jump".
    // Step 3: Come back here, and run a "repeat" too.
    // Step 4: Come back here, and run an "if" too.
    todo(1);
  }

  evaluate(expression: Expression): number {
    if (expression.type === "number") return expression.value;
    if (expression.type !== "binary") throw notYet(expression);
    // Step 2: Return the value of a "binary" node: +, -, * or /.
    // Step 4: Come back here, and add the comparisons.
    todo(2);
  }
}

/** Runs a program's tree, and returns the strokes that it drew. */
export function draw(program: Statement[]): Stroke[] {
  const interpreter = new Interpreter();
  interpreter.runBlock(program);
  return interpreter.pen.strokes;
}
