// What is known about a failure. It is plain data, which a run gathers and this folder words.

import type { FailureView } from "../../../lessons/support/kit.ts";

export interface CodePlace {
  /** Relative to the workbook's root. */
  path: string;
  line?: number;
}

/** Where two values first part, such as `[2].count`, and what each has there. */
export interface FirstDifference {
  at: string;
  expected: string;
  actual: string;
}

export interface ValueComparison {
  expected: string;
  actual: string;
  /** Absent when the two differ as wholes, as `true` and `false` do. */
  difference?: FirstDifference;
  /** What is wrong with `actual`, in words that can follow "gave". */
  gist: string;
}

export type TestProblem =
  | {
      kind: "mismatch";
      message: string;
      label?: string;
      comparison?: ValueComparison;
      view?: FailureView;
    }
  /** The function changed an argument, from `expected` to `actual`. */
  | { kind: "changed"; message: string; comparison: ValueComparison }
  | { kind: "not-written"; step: number; place?: CodePlace }
  | { kind: "thrown"; message: string; place?: CodePlace }
  | { kind: "syntax"; message: string; place?: CodePlace }
  /** Vitest can run this, but the quick engine cannot. */
  | { kind: "unsupported"; feature: string; place: CodePlace }
  | { kind: "missing-export"; name: string; place: CodePlace }
  /** The file is gone, or is not text. The message says which, and what to do. */
  | { kind: "unreadable"; message: string }
  | { kind: "stopped"; reason: "time" | "memory" | "exit"; place?: CodePlace };

/** A call that a test made into the exercise. */
export interface Call {
  name: string;
  /** Such as `lex(source)`, where `source` names one of `texts`. */
  code: string;
  /** Arguments of several lines, which read better apart from the call. */
  texts: { name: string; text: string }[];
  /** An argument too long for one line, such as a list of tokens, and what `code` calls it. */
  long?: { name: string; lines: string[] };
  /** For a method: what was done to its object before, a statement a line, and what that left. */
  receiver?: { history: string[]; state: string };
  /** Where a cursor stood in its text, unless at the start. */
  cursor?: string;
  /** The source text that the call was about, if there is one to step through. */
  source?: string;
}

/** What the last call left behind. Something odd there may be why the test failed. */
export type Clue =
  | { kind: "nothing"; isIndirect: boolean }
  | { kind: "promise" }
  /** `isIndirect` if the test compared something else than the result, such as a part of it. */
  | { kind: "returned"; value: string; isIndirect: boolean };

export interface Advice {
  question: string;
  /** Where a small change to the learner's code made the test pass. */
  line?: number;
}

export interface FailureFacts {
  problem: TestProblem;
  /** Absent if the fault came before any test could run. */
  test?: { name: string; step?: number };
  /** The last call into the exercise. */
  call?: Call;
  clue?: Clue;
  logs: string[];
  /** Whoever has asked `advise` puts its answer here. */
  advice?: Advice;
}
