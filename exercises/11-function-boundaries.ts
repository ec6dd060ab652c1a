import { logicalLines } from "#earlier/09-logical-lines";
import { measure } from "#earlier/10-indent-stack";
import { todo } from "#given/todo";

export interface Header {
  kind: "function" | "class";
  name: string;
}

/** A function or a class, with the lines that Python itself gives it. */
export interface Definition extends Header {
  startLine: number;
  endLine: number;
  /** How many other definitions it is inside. */
  depth: number;
}

/** A definition whose end we have not seen yet. */
export interface Open {
  definition: Definition;
  /** The wide measure of its header's indent. */
  wide: number;
}

/** `text` is the text of a logical line. */
export function readHeader(text: string): Header | null {
  // Step 1: Recognise `def`, `async def` or `class`, and the name after it.
  todo(1);
}

/** Tells `open` of a logical line that is `wide` deep and ends on `endLine`. */
export function extend(open: Open[], wide: number, endLine: number): void {
  // Step 2: Pop what the line is outside of. The rest now reach to its end.
  todo(2);
}

/** Every function and class, in the order in which they start. */
export function findDefinitions(source: string): Definition[] {
  // Step 3: For each logical line, extend, then open a definition if it is one.
  todo(3);
}
