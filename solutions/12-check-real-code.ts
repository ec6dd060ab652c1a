import { type LogicalLine, logicalLines } from "#earlier/09-logical-lines";
import {
  enter,
  type Fault,
  MARGIN,
  measure,
  type Width,
} from "#earlier/10-indent-stack";
import { keywordLine, keywordOf, lastLine } from "#given/headers";

export interface Complaint {
  kind: "IndentationError" | "TabError";
  message: string;
}

export interface PythonError extends Complaint {
  line: number;
}

/** Python's words for the faults of lesson 10. */
export const COMPLAINTS: Record<Fault, Complaint> = {
  unmatched: {
    kind: "IndentationError",
    message: "unindent does not match any outer indentation level",
  },
  "too deep": {
    kind: "IndentationError",
    message: "too many levels of indentation",
  },
  inconsistent: {
    kind: "TabError",
    message: "inconsistent use of tabs and spaces in indentation",
  },
};

/** Python's message for a header that has no block after it. */
export function missingBlock(header: LogicalLine): string {
  const keyword = keywordOf(header.text);
  let name = `'${keyword}' statement`;
  if (keyword === "def") name = "function definition";
  if (keyword === "class") name = "class definition";
  const line = keywordLine(header);
  return `expected an indented block after ${name} on line ${line}`;
}

/** `move` is what `enter` returned. `previous` is null for the first line. */
export function judgeMove(
  previous: LogicalLine | null,
  move: number,
): string | null {
  // #region judgeMove
  // Step 1: Give the message for a move that is not allowed, or null.
  if (previous?.text.endsWith(":")) {
    return move > 0 ? null : missingBlock(previous);
  }
  if (move > 0) return "unexpected indent";
  if (move < 0 && previous?.text.startsWith("@")) return "unexpected unindent";
  return null;
  // #endregion
}

/** Updates `stack` for a line of this width, and judges that line. */
export function checkLine(
  stack: Width[],
  previous: LogicalLine | null,
  width: Width,
): Complaint | null {
  // #region checkLine
  // Step 2: Give the complaint that Python would make, or null.
  const move = enter(stack, width);
  if (typeof move === "string") return COMPLAINTS[move];
  const message = judgeMove(previous, move);
  return message === null ? null : { kind: "IndentationError", message };
  // #endregion
}

export function firstError(source: string): PythonError | null {
  // #region firstError
  // Step 3: Find the first indentation error in a whole file, or null.
  // Step 4: (optional) Look no further than the first broken line.
  const stack = [MARGIN];
  let previous: LogicalLine | null = null;
  for (const current of logicalLines(source)) {
    const complaint = checkLine(stack, previous, measure(current.indent));
    if (complaint !== null) return { ...complaint, line: current.line };
    // Step 4: (optional) Past a broken line, nobody knows where lines start.
    if (current.problem !== null) return null;
    previous = current;
  }
  // The end of the file closes every block, as a line at the margin would.
  const complaint = checkLine(stack, previous, MARGIN);
  return complaint === null ? null : { ...complaint, line: lastLine(source) };
  // #endregion
}
