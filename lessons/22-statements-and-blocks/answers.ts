import { StatementParser } from "#earlier/22-statements-and-blocks";
import type { Statement } from "#given/pen-tree";

export class ChainParser extends StatementParser {
  // if = "if" expression block ("else" (if | block))?
  ifStatement(): Statement {
    const { line } = this.cursor.take("if");
    const condition = this.expression();
    const body = this.block();
    let otherwise: Statement[] = [];
    if (this.cursor.sees("else")) {
      this.cursor.take("else");
      otherwise = this.cursor.sees("if") ? [this.ifStatement()] : this.block();
    }
    return { type: "if", condition, body, otherwise, line };
  }
}

export class BraceParser extends StatementParser {
  // block = "{" NEWLINE statement* "}" NEWLINE
  block(): Statement[] {
    this.cursor.take("{");
    this.cursor.take("NEWLINE");
    const body: Statement[] = [];
    while (!this.cursor.sees("}")) body.push(this.statement());
    this.cursor.take("}");
    this.cursor.take("NEWLINE");
    return body;
  }
}

export class ListParser extends StatementParser {
  statementsUntil(end: string): Statement[] {
    const statements: Statement[] = [];
    while (!this.cursor.sees(end)) statements.push(this.statement());
    this.cursor.take(end);
    return statements;
  }
}
