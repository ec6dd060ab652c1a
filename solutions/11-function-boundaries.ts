import { logicalLines } from "#earlier/09-logical-lines";
import { measure } from "#earlier/10-indent-stack";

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
  // #region extend
  // Step 1: Stretch the definitions that the line is inside. Drop the rest.
  while (open.length > 0 && open[open.length - 1].wide >= wide) open.pop();
  for (const { definition } of open) definition.endLine = endLine;
  // #endregion
}

/** `text` is the text of a logical line. */
export function readHeader(text: string): Header | null {
  // #region readHeader
  // Step 2: Give the kind and the name, if the line starts a definition.
  // Step 4: (optional) Spell the name as Python would.
  // Step 5: (optional) Allow a continuation between the words.
  let words = text;
  // Step 5: (optional) Without its backslash, a continuation is whitespace.
  words = words.replaceAll("\\", " ");
  const match = /^(async\s+)?(def|class)\s+([^\s([:]+)/.exec(words);
  if (match === null) return null;
  const kind = match[2] === "def" ? "function" : "class";
  let name = match[3];
  // Step 4: (optional) Python treats look-alike letters as the same letter.
  name = name.normalize("NFKC");
  return { kind, name };
  // #endregion
}

/** Every function and class, in the order in which they start. */
export function findDefinitions(source: string): Definition[] {
  // #region findDefinitions
  // Step 3: List the definitions, each with its lines and its nesting.
  const found: Definition[] = [];
  const open: Open[] = [];
  for (const { indent, text, line, endLine } of logicalLines(source)) {
    const { wide } = measure(indent);
    extend(open, wide, endLine);
    const header = readHeader(text);
    if (header === null) continue;
    const depth = open.length;
    const definition = { ...header, startLine: line, endLine, depth };
    // Both hold the same object, so `extend` corrects the one in `found` too.
    found.push(definition);
    open.push({ definition, wide });
  }
  return found;
  // #endregion
}
