import {
  type LogicalLine,
  logicalLines,
  normaliseLineEnds,
} from "#earlier/09-logical-lines";
import { enter, MARGIN, measure } from "#earlier/10-indent-stack";
import { countLines } from "#given/count-lines";
import { todo } from "#given/todo";

export type TokenType =
  "CODE" | "NEWLINE" | "INDENT" | "DEDENT" | "ENDMARKER" | "ERROR";

export interface Token {
  type: TokenType;
  line: number;
  /** The code of a CODE, or the cause of an ERROR. For the rest, "". */
  text: string;
}

/** `move` is what `enter` returned for this line: 1, 0, or less. */
export function lineTokens(logical: LogicalLine, move: number): Token[] {
  // Step 1: The tokens that one logical line adds to the stream.
  todo(1);
}

export function tokenize(source: string): Token[] {
  // Step 2: The whole stream, which ends with an ENDMARKER or an ERROR.
  // Step 4: (optional) End with an ERROR at a line that has a problem.
  todo(2);
}

/** `tokens` is the stream of a valid program. */
export function withBraces(tokens: Token[]): string {
  // Step 3: The same program, with braces and semicolons.
  todo(3);
}
