import { draw, type Result } from "../../exercises/19-your-own-language.ts";
import type { Part } from "../figure.ts";
import type { Frame, Row } from "../kit.ts";
import { resultPart } from "../support/pen.ts";

/** Each frame runs the program again, so a long one has frames only for its start. */
const MOST_FRAMES = 20;

function resultOf(source: string): Result {
  const result: Partial<Record<string, unknown>> = Object(draw(source));
  if (result.error) return { error: result.error } as Result;
  if (Array.isArray(result.strokes)) return { strokes: result.strokes };
  throw new Error("draw must return { strokes } or { error }.");
}

export function run(source: string): Row[] {
  const result = resultOf(source);
  if (!("error" in result)) return result.strokes.map(({ x1, y1, x2, y2 }) => ({ x1, y1, x2, y2 }));
  const { line, kind, message } = result.error;
  return [{ line, kind, message }];
}

export function picture(source: string): Part[] {
  return [resultPart(resultOf(source))];
}

/** `draw` shows nothing of its insides, so it is given one more statement at the margin each time. */
export function frames(source: string): Frame[] {
  const statements = source.split(/^(?=[^\s#])/m);
  const all: Frame[] = [];
  let start = 0;
  for (const [at, statement] of statements.slice(0, MOST_FRAMES).entries()) {
    const kept = statements.map((text, other) =>
      other <= at || /^to\b/.test(text) ? text : text.replace(/.+/g, ""),
    );
    const result = resultOf(kept.join(""));
    const span = { start, end: start + statement.split("\n")[0].length };
    if ("error" in result) {
      const { line, message } = result.error;
      return [...all, { ...span, state: { error: `line ${line}: ${message}` } }];
    }
    all.push({ ...span, state: { strokes: result.strokes.length } });
    start += statement.length;
  }
  return all;
}
