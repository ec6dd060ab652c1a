import { draw as drawTree } from "#earlier/20-run-a-tree";
import { ExpressionParser, scanLine } from "#earlier/21-precedence";
import { PenError, type Stroke } from "#given/pen";
import { notAStatement } from "#given/pen-errors";
import { type Token, type TokenType, widthOf } from "#given/pen-tokens";
import type { CommandType, Statement } from "#given/pen-tree";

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
  // #region indentTo
  // Step 1: Bring the stack up to date, and return the INDENT or DEDENTs.
  if (width > stack[stack.length - 1]) {
    stack.push(width);
    return [marker("INDENT", line)];
  }
  if (!stack.includes(width)) {
    const message = `Line this up with an open block, at ${stack.join(" or ")} spaces.`;
    throw new PenError("indent", line, message);
  }
  const tokens: Token[] = [];
  while (width < stack[stack.length - 1]) {
    stack.pop();
    tokens.push(marker("DEDENT", line));
  }
  return tokens;
  // #endregion
}

export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  const stack = [0];
  // #region tokenize
  // Step 2: Return all the tokens of a program, which end with an ENDMARKER.
  let line = 0;
  for (const text of source.split("\n")) {
    line += 1;
    const code = scanLine(text, line);
    if (code.length === 0) continue;
    tokens.push(...indentTo(stack, widthOf(text, line), line));
    tokens.push(...code, marker("NEWLINE", line));
  }
  tokens.push(...indentTo(stack, 0, line), marker("ENDMARKER", line));
  return tokens;
  // #endregion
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
    // #region statement
    // Step 3: Read a "forward", a "jump" or a "turn", and refuse anything else.
    // Step 4: Come back here, and read a "repeat" too.
    // Step 5: Come back here, and read an "if" too.
    if (this.cursor.sees("forward")) return this.command("forward");
    if (this.cursor.sees("jump")) return this.command("jump");
    if (this.cursor.sees("turn")) return this.command("turn");
    // Step 4: The first word says which rule to follow.
    if (this.cursor.sees("repeat")) return this.repeatStatement();
    // Step 5: An "else" is part of its "if", and starts no statement.
    if (this.cursor.sees("if")) return this.ifStatement();
    throw notAStatement(this.cursor);
    // #endregion
  }

  // command = KEYWORD expression NEWLINE
  command(type: CommandType): Statement {
    // #region command
    // Step 3: Read the keyword that `type` names, and the rest of its line.
    const { line } = this.cursor.take(type);
    const value = this.expression();
    this.cursor.take("NEWLINE");
    return { type, value, line };
    // #endregion
  }

  // block = ":" NEWLINE INDENT statement* DEDENT
  block(): Statement[] {
    // #region block
    // Step 4: Read from a header's colon to the end of its block.
    this.cursor.take(":");
    this.cursor.take("NEWLINE");
    this.cursor.take("INDENT");
    const body: Statement[] = [];
    while (!this.cursor.sees("DEDENT")) body.push(this.statement());
    this.cursor.take("DEDENT");
    return body;
    // #endregion
  }

  // repeat = "repeat" expression block
  repeatStatement(): Statement {
    const { line } = this.cursor.take("repeat");
    const count = this.expression();
    return { type: "repeat", count, body: this.block(), line };
  }

  // if = "if" expression block ("else" block)?
  ifStatement(): Statement {
    // #region ifStatement
    // Step 5: Read a whole "if", with its "else" if it has one.
    const { line } = this.cursor.take("if");
    const condition = this.expression();
    const body = this.block();
    let otherwise: Statement[] = [];
    if (this.cursor.sees("else")) {
      this.cursor.take("else");
      otherwise = this.block();
    }
    return { type: "if", condition, body, otherwise, line };
    // #endregion
  }
}

export function parse(source: string): Statement[] {
  return new StatementParser(tokenize(source)).program();
}

export function draw(source: string): Stroke[] {
  return drawTree(parse(source));
}
