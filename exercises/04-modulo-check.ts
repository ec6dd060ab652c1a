import * as lesson3 from "#earlier/03-first-pass-level";
import { drive } from "#given/drive";
import { todo } from "#given/todo";

export type Verdict = "good" | "bad";

export interface State extends lesson3.State {
  /** Set on the last space of a real indent, and null everywhere else. */
  verdict: Verdict | null;
}

export interface Judgement {
  count: number;
  level: number;
  verdict: Verdict;
}

export function start(source: string): State {
  return { ...lesson3.start(source), verdict: null };
}

export function judge(count: number, level: number): Verdict {
  // Step 1: Say whether a tidy file could have an indent of this width.
  todo(1);
}

export function step<S extends State>(state: S, char: string, next: string): S {
  // Step 2: Return the state after this character, with its verdict.
  todo(2);
}

/** One judgement for each indented line, from top to bottom. */
export function judgeIndents(source: string): Judgement[] {
  // Step 3: Return a judgement for every real indent in the source.
  todo(3);
}
