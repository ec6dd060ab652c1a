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
  // #region readHeader
  // Step 1: Recognise `def`, `async def` or `class`, and the name after it.
  const match = /^(?:async[\s\\]+)?(def|class)[\s\\]+([^\s\\([:]+)/.exec(text);
  if (match === null) return null;
  const kind = match[1] === "def" ? "function" : "class";
  return { kind, name: match[2].normalize("NFKC") };
  // #endregion
}

/** Tells `open` of a logical line that is `wide` deep and ends on `endLine`. */
export function extend(open: Open[], wide: number, endLine: number): void {
  // #region extend
  // Step 2: Pop what the line is outside of. The rest now reach to its end.
  while (open.length > 0 && open[open.length - 1].wide >= wide) open.pop();
  for (const { definition } of open) definition.endLine = endLine;
  // #endregion
}

/** Every function and class, in the order in which they start. */
export function findDefinitions(source: string): Definition[] {
  // #region findDefinitions
  // Step 3: For each logical line, extend, then open a definition if it is one.
  const found: Definition[] = [];
  const open: Open[] = [];
  for (const { indent, text, line, endLine } of logicalLines(source)) {
    const { wide } = measure(indent);
    extend(open, wide, endLine);
    const header = readHeader(text);
    if (header === null) continue;
    const definition = {
      ...header,
      startLine: line,
      endLine,
      depth: open.length,
    };
    found.push(definition);
    open.push({ definition, wide });
  }
  return found;
  // #endregion
}
