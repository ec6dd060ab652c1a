import type { Result } from "#earlier/19-your-own-language";
import { lineSpans } from "../16-indent-and-dedent/spans.ts";
import type { Part, Source } from "../figure.ts";

/** The drawing, or the error in words. */
export function resultPart(result: Result): Part {
  if (!("error" in result)) return { kind: "drawing", strokes: result.strokes };
  const { kind, line, message } = result.error;
  return { kind: "note", text: `Line ${line}, ${kind}: ${message}`, tone: "bad" };
}

/** The program, with the line of its error marked. */
function programPart(text: string, result: Result): Source {
  if (!("error" in result)) return { kind: "source", text };
  return { kind: "source", text, marks: [{ ...lineSpans(text)(result.error.line), tone: "bad" }] };
}

export function penParts(text: string, result: Result): Part[] {
  return [programPart(text, result), resultPart(result)];
}
