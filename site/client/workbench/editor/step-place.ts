// Finds a step in the learner's code.

import { declaredIn } from "../../../../tools/book/syntax.ts";

export interface Span {
  from: number;
  to: number;
}

const lineEnd = (text: string, at: number): Span => {
  const end = `${text}\n`.indexOf("\n", at);
  return { from: end, to: end };
};

/** The step's todo(), or else the end of its instruction, or of its function's first line. */
export function placeOfStep(step: number, text: string, starter: string): Span | undefined {
  const instruction = `// Step ${step}:`;
  const marked = starter.indexOf(instruction);
  // Where the design is the learner's, the later steps all go on from the last one that is marked.
  if (marked < 0) return step > 1 ? placeOfStep(step - 1, text, starter) : undefined;
  const todo = new RegExp(String.raw`\btodo\(${step}\);?`).exec(text);
  if (todo) return { from: todo.index, to: todo.index + todo[0].length };
  if (text.includes(instruction)) return lineEnd(text, text.indexOf(instruction));
  const holder = [...declaredIn(starter).values()].find(
    ({ body }) => body && body.from < marked && marked < body.to,
  );
  const body = holder && declaredIn(text).get(holder.name)?.body;
  return body ? lineEnd(text, body.from) : undefined;
}
