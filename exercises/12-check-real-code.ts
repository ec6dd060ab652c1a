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
  // Step 1: Give the message for a move that is not allowed, or null.
  todo(1);
}

/** Updates `stack` for a line of this width, and judges that line. */
export function checkLine(
  stack: Width[],
  previous: LogicalLine | null,
  width: Width,
): Complaint | null {
  // Step 2: Give the complaint that Python would make, or null.
  todo(2);
}

export function firstError(source: string): PythonError | null {
  // Step 3: Find the first indentation error in a whole file, or null.
  // Step 4: (optional) Look no further than the first broken line.
  todo(3);
}
