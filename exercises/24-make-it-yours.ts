import { tokenize } from "#earlier/22-statements-and-blocks";
import { NameInterpreter, NameParser } from "#earlier/23-names";
import { PenError, type Stroke } from "#given/pen";
import { ifStackFull, inRange } from "#given/pen-errors";
import type { Call, Expression, Statement } from "#given/pen-tree";
import { todo } from "#given/todo";

export const MOST_STATEMENTS = 100_000;
export const MOST_CALLS = 400;

/** What a `return` throws. It ends the program only if no call catches it. */
export class Returned extends PenError {
  readonly value: number;

  constructor(value: number, line: number) {
    super("syntax", line, 'Write "return" only inside a procedure.');
    this.value = value;
  }
}

export class PenParser extends NameParser {
  statement(): Statement {
    // Step 1: Read a "colour", and leave any other statement to lesson 23.
    // Step 3: Come back here, and read a "return" too.
    // Step 5: Come back here, and read the statement that you invent.
    todo(1);
  }

  // factor = call | lesson 21's factor
  factor(): Expression {
    return this.seesCall() ? this.call() : super.factor();
  }
}

export class PenInterpreter extends NameInterpreter {
  /** How many statements have begun to run. */
  work = 0;
  /** How many calls have begun, and have not yet ended. */
  depth = 0;
  /** The line of the latest expression. */
  line = 1;

  run(program: Statement[]): Stroke[] {
    try {
      return super.run(program);
    } catch (error) {
      throw ifStackFull(error, this.depth, this.line);
    }
  }

  execute(statement: Statement): void {
    // Step 1: Run a "colour", and leave any other statement to lesson 23.
    // Step 2: Come back here, and stop a program that runs for too long.
    // Step 3: Come back here, and run a "return" and a "call".
    // Step 6: Come back here, and run the statement that you invent.
    todo(1);
  }

  call(call: Call): void {
    // Step 2: Leave the call to lesson 23, unless too many are in progress.
    todo(2);
  }

  /** Gives null if the procedure ends without a `return`. */
  resultOf(call: Call): number | null {
    // Step 3: Make the call, and return the value that it returned.
    // Step 4: Come back here, and put right what the throw skipped.
    todo(3);
  }

  evaluate(expression: Expression): number {
    this.line = expression.line;
    if (expression.type !== "call") {
      return inRange(super.evaluate(expression), expression.line);
    }
    const result = this.resultOf(expression);
    if (result !== null) return result;
    const message = `"${expression.name}" gave no value. End it with a "return".`;
    throw new PenError("number", expression.line, message);
  }
}

export function parse(source: string): Statement[] {
  return new PenParser(tokenize(source)).program();
}

export function draw(source: string): Stroke[] {
  return new PenInterpreter().run(parse(source));
}

export function showpiece(): string {
  // Step 5: Return a program that uses the statement that you invented.
  todo(5);
}
