// Finds a step in the learner's code. That may have been begun on an earlier release, whose steps
// had other numbers, so it goes by the function that holds the step in today's starter.

import { declaredIn } from "../../../../tools/book/syntax.ts";

export interface Span {
  from: number;
  to: number;
}

function functionsOf(text: string): (Span & { name: string })[] {
  return [...declaredIn(text).values()].flatMap(({ name, body }) =>
    body ? { name, from: body.from, to: body.to } : [],
  );
}

function search(text: string, { from, to }: Span, pattern: string): Span | undefined {
  const found = new RegExp(pattern).exec(text.slice(from, to));
  return found ? { from: from + found.index, to: from + found.index + found[0].length } : undefined;
}

const endOf = (span: Span | undefined): Span | undefined => span && { from: span.to, to: span.to };

/** The step's todo(), or else the end of its instruction, or of its function's first line. */
export function placeOfStep(step: number, text: string, starter: string): Span | undefined {
  // Where the design is the learner's, the later steps all go on from the last one that is marked.
  if (step > 1 && !starter.includes(`// Step ${step}:`)) {
    return placeOfStep(step - 1, text, starter);
  }
  const [todo, instruction] = [String.raw`\btodo\(${step}\);?`, `// Step ${step}:.*`];
  const names = functionsOf(starter)
    .filter((one) => search(starter, one, instruction))
    .map(({ name }) => name);
  const own = functionsOf(text).filter(({ name }) => names.includes(name));
  const spans = own.length > 0 ? own : [{ from: 0, to: text.length }];
  const first = (pattern: string, among: Span[] = spans): Span | undefined =>
    among.map((span) => search(text, span, pattern)).find(Boolean);
  return (
    first(todo) ??
    endOf(first(instruction)) ??
    first(String.raw`\btodo\(\d+\);?`, own) ??
    endOf(first(".*", own))
  );
}
