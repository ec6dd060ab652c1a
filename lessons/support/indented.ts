// Made-up inputs for the tests of Part I.
import * as fc from "fast-check";
import type { Step } from "#given/drive";

/** Every symbol, and some characters that are easily taken for symbols or for whitespace. */
export const CHARACTERS: string[] = [..."a \n:().,*\"Z70_#'=+-[]{};@<>/%&|!?~^$`\\\t\r\fé"];

/** Any one character, but most often one that matters to indentation. */
export const character: fc.Arbitrary<string> = fc.oneof(
  fc.constantFrom("a", " ", "\n", ":"),
  fc.constantFrom(...CHARACTERS),
);

/** The same, or the "" that follows the last character. */
export const lookahead: fc.Arbitrary<string> = fc.oneof(
  { arbitrary: character, weight: 7 },
  fc.constant(""),
);

const CODE = [
  "a",
  "",
  "a:",
  "b c",
  "if b:",
  "c:  ",
  "f(x)",
  "# d",
  "7",
  "e: f",
  '"g"',
  "h \t",
  "\ti",
];
const WIDTHS = [0, 1, 2, 3, 4, 4, 6, 8, 12, 17, 24];

export const spaces: fc.Arbitrary<string> = fc.constantFrom(...WIDTHS.map((n) => " ".repeat(n)));

/** Lines behind these indents. Some are blank, the first may be indented, and the last unended. */
export function programOf(indent: fc.Arbitrary<string>, most = 8): fc.Arbitrary<string> {
  const line = fc.tuple(indent, fc.constantFrom(...CODE)).map((parts) => parts.join(""));
  return fc.array(line, { maxLength: most }).map((lines) => lines.join("\n"));
}

/** The arguments of one call to a step function. */
export type Moment<S> = [state: S, char: string, next: string];

/** Calls that `drive` really makes on such programs, most often where an indent starts or ends. */
export function momentsOf<S>(
  indent: fc.Arbitrary<string>,
  start: (source: string) => S,
  step: Step<S>,
): fc.Arbitrary<Moment<S>> {
  const lastOf = (text: string, next: string): Moment<S> => {
    let state = start(text);
    for (let i = 0; i < text.length - 1; i++) state = step(state, text[i], text[i + 1]);
    return [state, text.slice(-1), next];
  };
  const ending = fc.oneof(
    character,
    fc.tuple(fc.constantFrom("\n", ":\n"), indent).map((parts) => parts.join("")),
  );
  const parts = fc.tuple(programOf(indent, 3), ending, lookahead);
  return parts.map(([text, end, next]) => lastOf(text + end, next));
}
