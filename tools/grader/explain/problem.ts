import { InvalidSource, UnsupportedSource } from "../../book/imports.ts";
import { compare, partAskedFor } from "./difference.ts";
import type { CodePlace, TestProblem } from "./failure.ts";
import { clip, show, withOwnNames } from "./show.ts";

const MESSAGE_ROOM = 300;

/** An error that already knows what to tell the learner. */
export class KnownProblem extends Error {
  readonly problem: TestProblem;

  constructor(message: string, problem: TestProblem) {
    super(message);
    this.problem = problem;
  }
}

/** In WebKit an exercise is a script whose address is its own text, with its path in front. */
const DATA_ADDRESS = /data:text\/javascript,\/\*(.+?)\*\/[^:\s]*/g;

/** The innermost line of an exercise that was running. */
function placeIn(stack = ""): CodePlace | undefined {
  const named = stack.replace(DATA_ADDRESS, "$1");
  const frame = /(?:^\s+at |@).*\bexercises[\\/]([^\\/:?]+\.ts)(?:\?\w+)?:(\d+)/m.exec(named);
  return frame ? { path: `exercises/${frame[1]}`, line: Number(frame[2]) } : undefined;
}

/** Other matchers set `expected` too, but to a bound, a part or a forbidden value. */
const EQUALITY =
  / to (?:deeply equal|strictly equal|match object) |Object\.is|be (?:null|undefined)$/;

function mismatch(error: Error & { expected?: unknown; actual?: unknown }): TestProblem {
  const [, label, claim] = /^(?:(?!expected )(.*?): (?=expected ))?(.*)/.exec(error.message) ?? [];
  const comparable = EQUALITY.test(claim) && !/ to not | not to /.test(claim);
  const { expected, actual } = error;
  const isPartial = / to match object /.test(claim);
  const judged = isPartial ? partAskedFor(expected, actual) : actual;
  const comparison = comparable ? compare(expected, judged) : undefined;
  return { kind: "mismatch", message: clip(claim, MESSAGE_ROOM), label, comparison };
}

/** What `unchanging` throws holds all the arguments. Only the one that changed is shown. */
function changed(error: Error & { before: unknown[]; after: unknown[] }): TestProblem {
  const { message, before, after } = error;
  const at = before.findIndex((arg, index) => JSON.stringify(arg) !== JSON.stringify(after[index]));
  return { kind: "changed", message, comparison: compare(before[at], after[at]) };
}

/** The quick engine's name for an import, such as `_tokens.tokensOf.call`. */
const QUICK_IMPORT = /(?<![\w$.])_[a-z\d]+\.([\w$]+)(?:\.call\b)?/g;

/** Sorts whatever a test or an exercise threw. */
export function problemOf(error: unknown): TestProblem {
  if (error instanceof KnownProblem) return error.problem;
  if (error instanceof UnsupportedSource)
    return { kind: "unsupported", feature: error.reason, place: error.place };
  if (error instanceof InvalidSource)
    return { kind: "syntax", message: error.reason, place: error.place };
  const { name, message, stack, step } = Object(error) as Partial<Error & { step: number }>;
  if (typeof message !== "string") return { kind: "thrown", message: show(error) };
  if (name === "AssertionError" && "showDiff" in (error as Error)) return mismatch(error as Error);
  if (name === "ChangedArgument") return changed(error as Parameters<typeof changed>[0]);
  const place = placeIn(stack);
  if (name === "NotWritten") return { kind: "not-written", step: Number(step), place };
  const words = withOwnNames(name === "TypeError" ? message.replace(QUICK_IMPORT, "$1") : message);
  return { kind: "thrown", message: clip(`${name}: ${words}`, MESSAGE_ROOM), place };
}
