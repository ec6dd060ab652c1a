import { Interpreter } from "#earlier/20-run-a-tree";
import { StatementParser, tokenize } from "#earlier/22-statements-and-blocks";
import { PenError, type Stroke } from "#given/pen";
import { procedureFor, proceduresIn } from "#given/pen-errors";
import { KEYWORDS } from "#given/pen-tokens";
import type { Call, Expression, Procedure, Statement } from "#given/pen-tree";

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
    // #region get
    // Step 1: Return the value of the nearest variable with this name.
    const value = this.values.get(name);
    if (value !== undefined) return value;
    if (this.parent === null) throw noVariable(name, line);
    return this.parent.get(name, line);
    // #endregion
  }

  assign(name: string, value: number, line: number): void {
    // #region assign
    // Step 1: Change the value of the nearest variable with this name.
    if (this.values.has(name)) this.values.set(name, value);
    else if (this.parent === null) throw noVariable(name, line);
    else this.parent.assign(name, value, line);
    // #endregion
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
    // #region statement
    // Step 2: Read an assignment, and leave any other statement to lesson 22.
    if (this.cursor.sees("let") || this.cursor.peek(1).text === "=") {
      return this.assignment();
    }
    return super.statement();
    // #endregion
  }

  // assignment = "let"? NAME "=" expression NEWLINE
  assignment(): Statement {
    const type = this.cursor.sees("let") ? "let" : "assign";
    if (type === "let") this.cursor.take("let");
    // #region assignment
    // Step 2: Read the rest of the rule, and return a node of that type.
    const { text, line } = this.cursor.take("NAME");
    this.cursor.take("=");
    const value = this.expression();
    this.cursor.take("NEWLINE");
    return { type, name: text, value, line };
    // #endregion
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
    // #region runBlock
    // Step 3: Run the block in a scope of its own.
    this.runIn(new Scope(this.scope), block);
    // #endregion
  }

  execute(statement: Statement): void {
    // #region execute
    // Step 3: Run a "let" or an "assign", and leave the rest to lesson 20.
    // Step 4: Come back here, and run a "call" too.
    if (statement.type === "let") {
      this.scope.define(statement.name, this.evaluate(statement.value));
      return;
    }
    if (statement.type === "assign") {
      const value = this.evaluate(statement.value);
      this.scope.assign(statement.name, value, statement.line);
      return;
    }
    // Step 4: The work is in `call`, where lesson 24 can add to it.
    if (statement.type === "call") {
      this.call(statement);
      return;
    }
    super.execute(statement);
    // #endregion
  }

  evaluate(expression: Expression): number {
    // #region evaluate
    // Step 3: Return the value of a "name", and leave the rest to lesson 20.
    if (expression.type !== "name") return super.evaluate(expression);
    return this.scope.get(expression.name, expression.line);
    // #endregion
  }

  call(call: Call): void {
    const { parameters, body } = procedureFor(call, this.procedures);
    // #region callProcedure
    // Step 4: Run the body, with each parameter standing for its argument.
    const scope = new Scope(this.top);
    for (let at = 0; at < parameters.length; at++) {
      scope.define(parameters[at], this.evaluate(call.args[at]));
    }
    this.runIn(scope, body);
    // #endregion
  }
}

export function parse(source: string): Statement[] {
  return new NameParser(tokenize(source)).program();
}

export function draw(source: string): Stroke[] {
  return new NameInterpreter().run(parse(source));
}
