import * as lesson3 from "#earlier/03-first-pass-level";
import { drive } from "#given/drive";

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
  // #region judge
  // Step 1: Say whether a tidy file could have an indent of this width.
  return count % level === 0 ? "good" : "bad";
  // #endregion
}

export function step<S extends State>(state: S, char: string, next: string): S {
  // #region step
  // Step 2: Return the state after this character, with its verdict.
  const after = lesson3.step(state, char, next);
  if (!lesson3.endsIndent(state, next)) return { ...after, verdict: null };
  return { ...after, verdict: judge(after.count, after.level) };
  // #endregion
}

/** One judgement for each indented line, from top to bottom. */
export function judgeIndents(source: string): Judgement[] {
  // #region judgeIndents
  // Step 3: Return a judgement for every real indent in the source.
  const judgements: Judgement[] = [];
  for (const state of drive(source, start(source), step)) {
    // Three fields become variables. Below, `{ count }` means `{ count: count }`.
    const { count, level, verdict } = state;
    if (verdict !== null) judgements.push({ count, level, verdict });
  }
  return judgements;
  // #endregion
}
