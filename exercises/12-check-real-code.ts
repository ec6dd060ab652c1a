import { type LogicalLine, logicalLines } from "#earlier/09-logical-lines";
import {
  enter,
  type Fault,
  MARGIN,
  measure,
  type Width,
} from "#earlier/10-indent-stack";
import { keywordLine, keywordOf, lastLine } from "#given/headers";
import { todo } from "#given/todo";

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

/** The message for a header that has no block after it. */
export function missingBlock(header: LogicalLine): string {
  // Step 1: Name the kind of header and its line, as Python does.
  todo(1);
}

/** `move` is what `enter` returned. `previous` is null for the first line. */
export function judgeMove(
  previous: LogicalLine | null,
  move: number,
): string | null {
  // Step 2: Headers, decorators and other lines each allow different moves.
  todo(2);
}

/** Puts a line of this width on the stack, and judges it. */
export function checkLine(
  stack: Width[],
  previous: LogicalLine | null,
  width: Width,
): Complaint | null {
  const move = enter(stack, width);
  if (typeof move === "string") return COMPLAINTS[move];
  const message = judgeMove(previous, move);
  return message === null ? null : { kind: "IndentationError", message };
}

export function firstError(source: string): PythonError | null {
  // Step 3: Check each logical line, and then the end of the file.
  todo(3);
}
