// What a run of a lesson's tests reports as it goes. It is all plain data, sent as it happens, so
// that a run which has to be stopped from outside has already said what it was doing.

import type { View } from "../../../lessons/support/kit.ts";

export interface CodePlace {
  /** Relative to the workbook's root. */
  path: string;
  line?: number;
}

/** Where two values first part, such as `[2].count`, and what each has there. */
export interface Difference {
  at: string;
  expected: string;
  actual: string;
}

export interface Comparison {
  expected: string;
  actual: string;
  /** Absent when the two differ as wholes, as `true` and `false` do. */
  difference?: Difference;
  /** What is wrong with `actual`, in words that can follow "gave". */
  gist: string;
}

export type TestProblem =
  | { kind: "mismatch"; message: string; label?: string; comparison?: Comparison; view?: View }
  /** The function changed an argument, from `expected` to `actual`. */
  | { kind: "changed"; message: string; comparison: Comparison }
  /** `todo` is the number in the file, where an older starter gave it another than `step`. */
  | { kind: "not-written"; step: number; todo?: number; place?: CodePlace }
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
  /** Such as `lex(text)`, where `text` names one of `texts`. */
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
  | { kind: "nothing" }
  | { kind: "promise" }
  | { kind: "returned"; value: string }
  | { kind: "misspelt"; field: string; meant: string };

/** What is known about a test once it has ended. All is absent if it passed. */
export interface Ending {
  problem?: TestProblem;
  slip?: Clue;
}

export interface PlannedTest {
  /** The title of its `describe`, such as "step 2: cut the source". */
  group: string;
  name: string;
}

export type RunEvent =
  | { type: "plan"; tests: PlannedTest[] }
  /** A test that never starts was skipped. */
  | { type: "start"; test: number }
  | { type: "call"; call: Call }
  | { type: "log"; text: string }
  | ({ type: "end" } & Ending)
  /** The run cannot go on. Whoever stops a run from outside adds this event. */
  | { type: "abort"; problem: TestProblem };

export type Emit = (event: RunEvent) => void;
