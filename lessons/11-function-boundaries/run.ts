import { logicalLines } from "#earlier/09-logical-lines";
import { measure } from "#earlier/10-indent-stack";
import { extend, findDefinitions, type Open } from "../../exercises/11-function-boundaries.ts";
import type { Frame, Row } from "../kit.ts";
import { lineFrames } from "../support/frames.ts";

export function run(source: string): Row[] {
  return findDefinitions(source).map(({ kind, name, startLine, endLine, depth }) => {
    return { kind, name, startLine, endLine, depth };
  });
}

/** Replays the definitions that were found, to show them opening and closing. */
export function frames(source: string): Frame[] {
  const all = findDefinitions(source);
  const starts = new Map(all.map((found) => [found.startLine, found]));
  const open: Open[] = [];
  return [...logicalLines(source)].flatMap((logical) => {
    const { wide } = measure(logical.indent);
    extend(open, wide, logical.endLine);
    const found = starts.get(logical.line);
    if (found) open.push({ definition: { ...found }, wide });
    const header = found
      ? `${found.kind} ${found.name}, lines ${found.startLine}-${found.endLine}`
      : null;
    const listed = {
      depth: found?.depth ?? null,
      "place in the list": found ? all.indexOf(found) + 1 : null,
    };
    const names = open.map((entry) => `${entry.definition.name} at ${entry.wide}`);
    return lineFrames(logical, { wide, header, ...listed, "open definitions": names });
  });
}

export const inputs: string[] = [
  "class Undefined(Kiln):\n\tdef \\\n fire[T](self): pass\n\tdefault = 1\nclassy = 2\n",
];
