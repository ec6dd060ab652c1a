import { NameInterpreter, Scope } from "#earlier/23-names";
import { PenInterpreter, PenParser } from "#earlier/24-make-it-yours";
import type { Call, Statement } from "#given/pen-tree";

export class CountingParser extends PenParser {
  // count = "count" NAME "to" expression block
  statement(): Statement {
    if (!this.cursor.sees("count")) return super.statement();
    const { text: keyword, line } = this.cursor.take();
    const names = [this.cursor.take("NAME").text];
    this.cursor.take("to");
    const values = [this.expression()];
    return { type: "custom", keyword, names, values, body: this.block(), line };
  }
}

export class CountingInterpreter extends PenInterpreter {
  execute(statement: Statement): void {
    super.execute(statement);
    if (statement.type !== "custom" || statement.keyword !== "count") return;
    const last = this.evaluate(statement.values[0]);
    for (let value = 1; value <= last; value++) {
      const scope = new Scope(this.scope);
      scope.define(statement.names[0], value);
      this.runIn(scope, statement.body);
    }
  }
}

export class TidyInterpreter extends NameInterpreter {
  depth = 0;

  call(call: Call): void {
    this.depth += 1;
    try {
      super.call(call);
    } finally {
      this.depth -= 1;
    }
  }
}
