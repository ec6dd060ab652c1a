// What the tests of Part V claim of a program, and the programs that they make up.
import * as fc from "fast-check";
import { expect } from "vitest";
import { type ErrorKind, PenError, type Stroke } from "#given/pen";
import type { Statement } from "#given/pen-tree";
import type { FailureView } from "../kit.ts";
import { outline } from "./pen-trees.ts";
import { showing } from "./showing.ts";

export const lines = (...all: string[]): string => all.join("\n");

/** Shows the program in place of the last call, whose arguments may be whole trees. */
export function programView(source: string): FailureView {
  const numbered = source.split("\n").map((text, at) => `${at + 1} │ ${text}`);
  return { sections: { Program: numbered }, hasInput: true };
}

function inWords({ x1, y1, x2, y2, hue }: Stroke): string {
  return `(${x1}, ${y1}) to (${x2}, ${y2})${hue === undefined ? "" : `, hue ${hue}`}`;
}

/** Two lists of lines, shown from just before the place where they part. */
export function sameLines(actual: string[], expected: string[], view: FailureView): void {
  const parting = [...expected, undefined].findIndex((line, at) => line !== actual[at]);
  const from = Math.max(parting - 3, 0);
  const excerpt = (all: string[]): string[] => [
    ...(from > 0 ? [`… ${from} that agree, and then`] : []),
    ...(all.length === 0 ? ["(none)"] : all.slice(from, from + 6)),
    ...(all.length > from + 6 ? [`… and ${all.length - from - 6} more`] : []),
  ];
  const sections = { ...view.sections, Expected: excerpt(expected), Actual: excerpt(actual) };
  showing(
    () => expect(actual).toEqual(expected),
    () => ({ ...view, sections }),
  );
}

/**
 * What `action` gives for a program with no mistake. If the learner's code refuses the program, the
 * refusal is shown as a wrong result, since the line that threw is seldom the line at fault.
 */
export function accepted<T>(action: () => T, view: FailureView = {}): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof PenError || Object(error).name === "Error")) throw error;
    const place = error instanceof PenError ? ` on line ${error.line}` : "";
    const message = "This input has no mistake, but your code threw an error for it.";
    const actual = `an error${place}: ${(error as Error).message}`;
    sameLines([actual], ["no error"], { message, ...view });
    throw error;
  }
}

export function sameTree(actual: Statement[], expected: string[], withLines = false): void {
  const mark = (node: Statement): string => (withLines ? `  # line ${node?.line}` : "");
  const message = "The tree is wrong. Here it is, written out as Pen again.";
  sameLines(outline(actual, mark), expected, { message });
}

/** `action` must throw a PenError of this kind. Returns its message. */
export function refusal(action: () => unknown, kind: ErrorKind, line?: number): string {
  const say = (kind: unknown, at: unknown): string =>
    `a PenError of kind "${kind}"${line === undefined ? "" : `, on line ${at}`}`;
  let thrown: PenError | undefined;
  try {
    action();
  } catch (error) {
    if (!(error instanceof PenError)) throw error;
    thrown = error;
  }
  const actual = thrown ? say(thrown.kind, thrown.line) : "no error";
  sameLines([actual], [say(kind, line)], { message: "Your code should throw an error here." });
  return thrown?.message ?? "";
}

export interface DrawingChecks {
  /** For a program that never turns. */
  lengths(source: string, expected: number[]): void;
  strokes(source: string, expected: string[]): void;
  /** It draws what the solution does. */
  agrees(source: string): void;
}

type Draw = (source: string) => Stroke[];

/** `showsProgram` is for an exercise that is handed a tree, so that its input is hard to read. */
export function drawingChecks(draw: Draw, reference: Draw, showsProgram = false): DrawingChecks {
  function same(source: string, say: (stroke: Stroke) => string, expected: string[]): void {
    const view = showsProgram ? programView(source) : {};
    const drawn = accepted(() => draw(source), view).map(say);
    sameLines(drawn, expected, { message: "The pen drew the wrong strokes.", ...view });
  }
  const strokes = (source: string, expected: string[]): void => same(source, inWords, expected);
  return {
    strokes,
    lengths(source, expected) {
      const say = (length: number): string => `a stroke of ${Math.round(length * 1e4) / 1e4}`;
      same(source, ({ y1, y2 }) => say(y2 - y1), expected.map(say));
    },
    agrees: (source) => strokes(source, reference(source).map(inWords)),
  };
}

export const ARITHMETIC: string[] = ["+", "-", "*", "/"];
export const COMPARISONS: string[] = ["<", ">", "<=", ">=", "=="];
const DIGITS = fc.constantFrom("1", "2", "3", "4");

/** Operands with operators between them. Only a digit is divided by, so nothing divides by 0. */
export function expressions(
  operators: string[],
  operands: fc.Arbitrary<string> = DIGITS,
): fc.Arbitrary<string> {
  const tail = fc
    .tuple(fc.constantFrom(...operators), operands, DIGITS)
    .map(([sign, operand, digit]) => ` ${sign} ${sign === "/" ? digit : operand}`);
  return fc
    .tuple(operands, fc.array(tail, { maxLength: 3 }))
    .map(([first, rest]) => first + rest.join(""));
}

/** Programs of these statements, under these headers. The header "if 1 else" has two blocks. */
export function programs(simple: string[], headers: string[]): fc.Arbitrary<string> {
  const indented = (block: string[]): string[] => block.map((line) => `  ${line}`);
  function blocks(depth: number): fc.Arbitrary<string[]> {
    const plain = fc.constantFrom(...simple).map((line) => [line]);
    const compound = (inner: fc.Arbitrary<string[]>): fc.Arbitrary<string[]> =>
      fc.tuple(fc.constantFrom(...headers), inner, inner).map(([header, body, other]) => {
        const [head, hasElse] = header.split(" else");
        const rest = hasElse === undefined ? [] : ["else:", ...indented(other)];
        return [`${head}:`, ...indented(body), ...rest];
      });
    const statement = depth === 0 ? plain : fc.oneof(plain, compound(blocks(depth - 1)));
    return fc.array(statement, { minLength: 1, maxLength: 3 }).map((all) => all.flat());
  }
  return blocks(headers.length === 0 ? 0 : 2).map((all) => all.join("\n"));
}
