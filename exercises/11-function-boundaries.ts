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
  /** Its nesting: how many other definitions it is inside. */
  depth: number;
}

/** A definition whose end we have not seen yet. */
export interface Open {
  definition: Definition;
  /** The width of its header's indent: `measure(indent).wide`. */
  wide: number;
}

/** Updates `open` for a logical line of this width that ends on `endLine`. */
export function extend(open: Open[], wide: number, endLine: number): void {
  // Step 1: Stretch the definitions that the line is inside. Drop the rest.
  todo(1);
}

/** `text` is the text of a logical line. */
export function readHeader(text: string): Header | null {
  // Step 2: Give the kind and the name, if the line starts a definition.
  // Step 4: (optional) Spell the name as Python would.
  // Step 5: (optional) Allow a continuation between the words.
  todo(2);
}

/** Every function and class, in the order in which they start. */
export function findDefinitions(source: string): Definition[] {
  // Step 3: List the definitions, each with its lines and its nesting.
  todo(3);
}
