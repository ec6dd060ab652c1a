import { draw as drawTree } from "#earlier/20-run-a-tree";
import { ExpressionParser, scanLine } from "#earlier/21-precedence";
import { PenError, type Stroke } from "#given/pen";
import { notAStatement } from "#given/pen-errors";
import { type Token, type TokenType, widthOf } from "#given/pen-tokens";
import type { CommandType, Statement } from "#given/pen-tree";
import { todo } from "#given/todo";

/** A token that nobody typed, such as an INDENT. */
function marker(type: TokenType, line: number): Token {
  return { type, text: "", line };
}

/** `stack` holds the widths of the open blocks. It starts with the margin, 0. */
export function indentTo(
  stack: number[],
  width: number,
  line: number,
): Token[] {
  // Step 1: Bring the stack up to date, and return the INDENT or DEDENTs.
  todo(1);
}

export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  const stack = [0];
  // Step 2: Return all the tokens of a program, which end with an ENDMARKER.
  todo(2);
}

export class StatementParser extends ExpressionParser {
  // program = statement* ENDMARKER
  program(): Statement[] {
    const statements: Statement[] = [];
    while (!this.cursor.sees("ENDMARKER")) statements.push(this.statement());
    return statements;
  }

  // statement = command | repeat | if
  statement(): Statement {
    // Step 3: Read a "forward", a "jump" or a "turn", and refuse anything else.
    // Step 4: Come back here, and read a "repeat" too.
    // Step 5: Come back here, and read an "if" too.
    todo(3);
  }

  // command = KEYWORD expression NEWLINE
  command(type: CommandType): Statement {
    // Step 3: Read the keyword that `type` names, and the rest of its line.
    todo(3);
  }

  // block = ":" NEWLINE INDENT statement* DEDENT
  block(): Statement[] {
    // Step 4: Read from a header's colon to the end of its block.
    todo(4);
  }

  // repeat = "repeat" expression block
  repeatStatement(): Statement {
    const { line } = this.cursor.take("repeat");
    const count = this.expression();
    return { type: "repeat", count, body: this.block(), line };
  }

  // if = "if" expression block ("else" block)?
  ifStatement(): Statement {
    // Step 5: Read a whole "if", with its "else" if it has one.
    todo(5);
  }
}

export function parse(source: string): Statement[] {
  return new StatementParser(tokenize(source)).program();
}

export function draw(source: string): Stroke[] {
  return drawTree(parse(source));
}
