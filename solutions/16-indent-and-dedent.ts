import {
  type LogicalLine,
  logicalLines,
  normaliseLineEnds,
} from "#earlier/09-logical-lines";
import { enter, MARGIN, measure } from "#earlier/10-indent-stack";
import { countLines } from "#given/count-lines";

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
  // #region lineTokens
  // Step 1: The tokens that one logical line adds to the stream.
  const { text, line, endLine } = logical;
  return [
    ...moveTokens(move, line),
    { type: "CODE", line, text },
    { type: "NEWLINE", line: endLine, text: "" },
  ];
}

function moveTokens(move: number, line: number): Token[] {
  const type = move > 0 ? "INDENT" : "DEDENT";
  const tokens: Token[] = [];
  while (tokens.length < Math.abs(move)) tokens.push({ type, line, text: "" });
  return tokens;
  // #endregion
}

export function tokenize(source: string): Token[] {
  // #region tokenize
  // Step 2: The whole stream, which ends with an ENDMARKER or an ERROR.
  // Step 4: (optional) End with an ERROR at a line that has a problem.
  const text = normaliseLineEnds(source);
  const tokens: Token[] = [];
  const stack = [MARGIN];
  for (const logical of logicalLines(text)) {
    const { indent, line, problem } = logical;
    const move = enter(stack, measure(indent));
    if (typeof move === "string") {
      return [...tokens, { type: "ERROR", line, text: move }];
    }
    // Step 4: (optional) After a problem, nobody knows where the lines end.
    if (problem !== null) {
      return [...tokens, { type: "ERROR", line, text: problem.kind }];
    }
    const endLine = logical.endLine + danglingLines(text, logical);
    tokens.push(...lineTokens({ ...logical, endLine }, move));
  }
  const line = countLines(source) + 1;
  const stillOpen = stack.length - 1;
  tokens.push(...moveTokens(-stillOpen, line));
  tokens.push({ type: "ENDMARKER", line, text: "" });
  return tokens;
}

/** An oddity, which no test asks for: a continuation before a blank line. */
function danglingLines(source: string, logical: LogicalLine): number {
  const rest = source.slice(logical.offset + logical.text.length);
  const continuations = /^(?:[ \t\f]*\\\n)+/.exec(rest);
  return continuations === null ? 0 : countLines(continuations[0]);
  // #endregion
}

/** `tokens` is the stream of a valid program. */
export function withBraces(tokens: Token[]): string {
  // #region withBraces
  // Step 3: The same program, with braces and semicolons.
  let output = "";
  let depth = 0;
  for (const { type, text } of tokens) {
    if (type === "INDENT") depth += 1;
    if (type === "DEDENT") {
      depth -= 1;
      output += `${"  ".repeat(depth)}}\n`;
    }
    if (type === "CODE") {
      const code = text.endsWith(":") ? `${text.slice(0, -1)} {` : `${text};`;
      output += `${"  ".repeat(depth)}${code}\n`;
    }
  }
  return output;
  // #endregion
}
