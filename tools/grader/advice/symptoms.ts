// Failures that show their own kind of cause, whatever the lesson.

import type { TestResult } from "../run/verdict.ts";

const SYMPTOMS: [sign: RegExp, question: string][] = [
  [
    /of null \(reading '(?:\d+|groups)'\)|null is not iterable/,
    "Your code takes a part of `null`, which is what `exec` and `match` give for a text that does not fit. Do you check for that first?",
  ],
  [
    /\[object Object\]/,
    '"[object Object]" is what a whole object becomes when it is used as text. Which of its fields did you want?',
  ],
  [
    /properties of undefined/,
    "Something on that line is `undefined`, as an item outside a list is, or the top of an empty stack. A check for `null` lets that through. Where did the value come from, here or in the caller?",
  ],
  [
    /properties of null/,
    "Something on that line is `null` for this input. Do you check for that before you look inside it?",
  ],
  [
    /\bNaN\b/,
    "`NaN` comes of a sum with something that is no number, such as `undefined`. If you print each part of yours, which is it?",
  ],
];

export function bySymptom({ problem }: TestResult): string | undefined {
  let shown = "";
  // An error with no place came from the test, on a result of the wrong shape.
  if (problem?.kind === "thrown" && problem.place) shown = problem.message;
  if (problem?.kind === "mismatch") shown = problem.comparison?.actual ?? "";
  return SYMPTOMS.find(([sign]) => sign.test(shown))?.[1];
}
