import { tokenize } from "#earlier/22-statements-and-blocks";
import { NameInterpreter, NameParser } from "#earlier/23-names";
import { PenError, type Stroke } from "#given/pen";
import { ifStackFull, inRange } from "#given/pen-errors";
import type { Call, Expression, Statement } from "#given/pen-tree";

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
    // #region statement
    // Step 1: Read a "colour", and leave any other statement to lesson 23.
    // Step 3: Come back here, and read a "return" too.
    // Step 5: Come back here, and read the statement that you invent.
    if (this.cursor.sees("colour")) return this.command("colour");
    // Step 3: A "return" has the same shape as a "forward".
    if (this.cursor.sees("return")) return this.command("return");
    // Step 5: With its colon, so that a procedure can still be called "detour".
    if (this.cursor.sees("detour") && this.cursor.peek(1).text === ":") {
      const { line } = this.cursor.take();
      const keyword = "detour";
      const body = this.block();
      return { type: "custom", keyword, names: [], values: [], body, line };
    }
    return super.statement();
    // #endregion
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
    // #region execute
    // Step 1: Run a "colour", and leave any other statement to lesson 23.
    // Step 2: Come back here, and stop a program that runs for too long.
    // Step 3: Come back here, and run a "return" and a "call".
    // Step 6: Come back here, and run the statement that you invent.

    // Step 2: Every statement comes through here, however deep it is.
    this.work += 1;
    // Step 2: The message gives the figure.
    if (this.work > MOST_STATEMENTS) {
      const message = `Stopped after ${MOST_STATEMENTS} statements. Does the program ever end?`;
      throw new PenError("limit", statement.line, message);
    }
    // Step 3: The throw leaves every block between here and the call.
    if (statement.type === "return") {
      throw new Returned(this.evaluate(statement.value), statement.line);
    }
    // Step 3: A call on a line of its own has no use for the result.
    if (statement.type === "call") {
      this.resultOf(statement);
      return;
    }
    // Step 6: A detour runs its block, and puts the pen back where it was.
    if (statement.type === "custom" && statement.keyword === "detour") {
      const { x, y, heading } = this.pen;
      this.runBlock(statement.body);
      Object.assign(this.pen, { x, y, heading });
      return;
    }
    if (statement.type === "colour") {
      this.pen.colour(this.evaluate(statement.value));
    } else {
      super.execute(statement);
    }
    // #endregion
  }

  call(call: Call): void {
    // #region call
    // Step 2: Leave the call to lesson 23, unless too many are in progress.
    if (this.depth >= MOST_CALLS) {
      const message = `More than ${MOST_CALLS} calls are in progress. Does an "if" ever stop "${call.name}"?`;
      throw new PenError("limit", call.line, message);
    }
    this.depth += 1;
    super.call(call);
    this.depth -= 1;
    // #endregion
  }

  /** Gives null if the procedure ends without a `return`. */
  resultOf(call: Call): number | null {
    // #region resultOf
    // Step 3: Make the call, and return the value that it returned.
    // Step 4: Come back here, and put right what the throw skipped.

    // Step 4: The caller's, to go back to.
    const { scope, depth } = this;
    try {
      this.call(call);
      return null;
    } catch (thrown) {
      if (!(thrown instanceof Returned)) throw thrown;
      // Step 4: The throw skipped the last line of `runIn`.
      this.scope = scope;
      // Step 4: It skipped the last line of `call` too.
      this.depth = depth;
      return thrown.value;
    }
    // #endregion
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
  // #region showpiece
  // Step 5: Return a program that uses the statement that you invented.
  return `repeat 12:
    detour:
        repeat 6:
            forward 10
            turn 12
    turn 30`;
  // #endregion
}
