// A file with the analyser's opinion beside each indented line, for run.ts and for a figure.
import type * as lesson6 from "#earlier/06-tabs";
import { drive } from "#given/drive";
import type { Part, Source } from "../figure.ts";

type Analyser = Pick<typeof lesson6, "start" | "step" | "faultOf">;

export function markUp(input: string, analyser: Analyser, mostLines = Infinity): Part[] {
  const { start, step, faultOf } = analyser;
  const notes: Source["notes"] = {};
  const marks: Source["marks"] = [];
  let read = 0;
  let indents = 0;
  let faults = 0;
  for (const state of drive(input, start(input), step)) {
    read += 1;
    if (state.verdict === null) continue;
    const fault = faultOf(state);
    indents += 1;
    if (fault !== null) faults += 1;
    if (state.line > mostLines) continue;
    const tone = fault === null ? "good" : "bad";
    notes[state.line] = { text: fault ?? `${state.count}`, tone };
    marks.push({ start: input.lastIndexOf("\n", read - 1) + 1, end: read, tone });
  }
  const lines = input.replace(/\n$/, "").split("\n");
  const isCut = lines.length > mostLines;
  const text = isCut ? lines.slice(0, mostLines).join("\n") : input;
  const cut = isCut ? ` Only the first ${mostLines} lines are drawn.` : "";
  return [
    { kind: "source", text, notes, marks },
    {
      kind: "note",
      text: `Good indents: ${indents - faults} of ${indents}.${cut}`,
      tone: faults === 0 ? "good" : "bad",
    },
  ];
}
