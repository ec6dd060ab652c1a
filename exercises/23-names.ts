import { Interpreter } from "#earlier/20-run-a-tree";
import { StatementParser, tokenize } from "#earlier/22-statements-and-blocks";
import { PenError, type Stroke } from "#given/pen";
import { procedureFor, proceduresIn } from "#given/pen-errors";
import { KEYWORDS } from "#given/pen-tokens";
import type { Call, Expression, Procedure, Statement } from "#given/pen-tree";
import { todo } from "#given/todo";

export class Scope {
  readonly values = new Map<string, number>();
  /** The next scope outwards. The top scope has none. */
  readonly parent: Scope | null;

  constructor(parent: Scope | null) {
    this.parent = parent;
  }

  define(name: string, value: number): void {
    this.values.set(name, value);
  }

  get(name: string, line: number): number {
    // Step 1: Return the value of the nearest variable with this name.
    todo(1);
  }

  assign(name: string, value: number, line: number): void {
    // Step 1: Change the value of the nearest variable with this name.
    todo(1);
  }
}

function noVariable(name: string, line: number): PenError {
  const message = `There is no variable "${name}" here. Make it with "let ${name} = 0".`;
  return new PenError("name", line, message);
}

export class NameParser extends StatementParser {
  // statement = assignment | procedure | call NEWLINE | lesson 22's statement
  statement(): Statement {
    if (this.cursor.sees("to")) return this.procedure();
    if (this.seesCall()) {
      const call = this.call();
      this.cursor.take("NEWLINE");
      return call;
    }
    // Step 2: Read an assignment, and leave any other statement to lesson 22.
    todo(2);
  }

  // assignment = "let"? NAME "=" expression NEWLINE
  assignment(): Statement {
    const type = this.cursor.sees("let") ? "let" : "assign";
    if (type === "let") this.cursor.take("let");
    // Step 2: Read the rest of the rule, and return a node of that type.
    todo(2);
  }

  // procedure = "to" NAME "(" names ")" block
  procedure(): Procedure {
    const { line } = this.cursor.take("to");
    const name = this.cursor.take("NAME").text;
    const parameters = this.cursor.list(() => this.cursor.take("NAME").text);
    return { type: "to", name, parameters, body: this.block(), line };
  }

  /** Does a call come next? `forward(2)` looks like a call, but is not. */
  seesCall(): boolean {
    const { type, text } = this.cursor.peek();
    const isName = type === "NAME" && !KEYWORDS.includes(text);
    return isName && this.cursor.peek(1).text === "(";
  }

  // call = NAME "(" expressions ")"
  call(): Call {
    const { text, line } = this.cursor.take("NAME");
    const args = this.cursor.list(() => this.expression());
    return { type: "call", name: text, args, line };
  }
}

export class NameInterpreter extends Interpreter {
  /** The scope of the statements at the margin. */
  readonly top = new Scope(null);
  /** The scope of the statement that is running now. */
  scope = this.top;
  procedures: Procedure[] = [];

  run(program: Statement[]): Stroke[] {
    this.procedures = proceduresIn(program);
    const rest = program.filter((statement) => statement.type !== "to");
    this.runIn(this.top, rest);
    return this.pen.strokes;
  }

  /** Runs a block in that scope, and then goes back to the scope before it. */
  runIn(scope: Scope, block: Statement[]): void {
    const before = this.scope;
    this.scope = scope;
    super.runBlock(block);
    this.scope = before;
  }

  runBlock(block: Statement[]): void {
    // Step 3: Run the block in a scope of its own.
    todo(3);
  }

  execute(statement: Statement): void {
    // Step 3: Run a "let" or an "assign", and leave the rest to lesson 20.
    // Step 4: Come back here, and run a "call" too.
    todo(3);
  }

  evaluate(expression: Expression): number {
    // Step 3: Return the value of a "name", and leave the rest to lesson 20.
    todo(3);
  }

  call(call: Call): void {
    const { parameters, body } = procedureFor(call, this.procedures);
    // Step 4: Run the body, with each parameter standing for its argument.
    todo(4);
  }
}

export function parse(source: string): Statement[] {
  return new NameParser(tokenize(source)).program();
}

export function draw(source: string): Stroke[] {
  return new NameInterpreter().run(parse(source));
}
