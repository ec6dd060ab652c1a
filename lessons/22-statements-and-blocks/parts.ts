// A picture that the solution's code and the learner's both make.
import type { Token } from "#given/pen-tokens";
import type { Part, Shape } from "../figure.ts";
import { caught, resultPart } from "../support/pen.ts";
import { box, shortened } from "../support/shapes.ts";

/** The tokens that `read` returns, with a new row after each NEWLINE and each DEDENT. */
export function tokenGrid(read: () => Token[]): Part {
  const tokens = caught(read);
  if ("error" in tokens) return resultPart(tokens);
  const shapes: Shape[] = [];
  let [column, row, columns, depth] = [0, 1, 1, 0];
  const words = tokens.map(({ type, text }) => shortened(`${text || type}`, 10));
  for (const [at, { type }] of tokens.entries()) {
    if (type === "INDENT") depth += 1;
    const width = [...words[at]].length + 2;
    const isEdge = type === "INDENT" || type === "DEDENT";
    shapes.push(box(words[at], [column, row], width, isEdge ? { tint: Math.max(depth, 0) } : {}));
    if (type === "DEDENT") depth -= 1;
    columns = Math.max(columns, column + width);
    const ends = (type === "NEWLINE" || type === "DEDENT") && at < tokens.length - 1;
    [column, row] = ends ? [0, row + 1] : [column + width + 1, row];
  }
  return { kind: "diagram", sketch: { columns, rows: row, shapes, says: words.join(" ") } };
}
