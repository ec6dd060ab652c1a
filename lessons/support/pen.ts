// How Part V's figures, its runnable steps and Pen's page show what a program did.
import { draw } from "#earlier/24-make-it-yours";
import { type ErrorKind, PenError, type Stroke } from "#given/pen";
import { isStackFull } from "#given/pen-errors";
import { lineSpans } from "../16-indent-and-dedent/spans.ts";
import type { Figure, Part, Source } from "../figure.ts";
import type { Row } from "../kit.ts";

export interface Failed {
  error: { kind: ErrorKind; line: number; message: string };
}

export type Outcome = { strokes: Stroke[] } | Failed;

/** What `action` gives, or else the mistake that it found in a Pen program. */
export function caught<T>(action: () => T): T | Failed {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof PenError)) throw error;
    const { kind, line, message } = error;
    return { error: { kind, line, message } };
  }
}

/** Our interpreter. Thousands of blocks or parentheses fill the stack, with no call at all. */
export function drawOurs(source: string): Outcome {
  try {
    return caught(() => ({ strokes: draw(source) }));
  } catch (error) {
    if (!isStackFull(error)) throw error;
    const message = "Blocks or parentheses nest too deeply for JavaScript.";
    return { error: { kind: "limit", line: 1, message } };
  }
}

/** The drawing, or the error in words. */
export function resultPart(result: Outcome): Part {
  if (!("error" in result)) return { kind: "drawing", strokes: result.strokes };
  const { kind, line, message } = result.error;
  return { kind: "note", text: `Line ${line}, ${kind}: ${message}`, tone: "bad" };
}

export function resultRows(result: Outcome): Row[] {
  if (!("error" in result)) return result.strokes.map((stroke) => ({ ...stroke }));
  const { line, kind, message } = result.error;
  return [{ line, kind, message }];
}

/** The program with the line of its error marked, and then the result. */
export function penParts(text: string, result: Outcome): Part[] {
  const source: Source = { kind: "source", text };
  if ("error" in result) source.marks = [{ ...lineSpans(text)(result.error.line), tone: "bad" }];
  return [source, resultPart(result)];
}

/** A program and its picture, which the learner's code draws by that export of run.ts. */
export function penFigure(input: string, caption: string, yours = "picture"): Figure {
  return { caption, input, yours, draw: (text) => penParts(text, drawOurs(text)) };
}
