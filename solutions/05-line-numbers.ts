import * as lesson4 from "#earlier/04-modulo-check";
import { drive } from "#given/drive";

export interface State extends lesson4.State {
  /** The line that the next character is on. The first is line 1. */
  line: number;
}

export interface BadIndent {
  line: number;
  count: number;
  level: number;
}

export function start(source: string): State {
  return { ...lesson4.start(source), line: 1 };
}

export function step<S extends State>(state: S, char: string, next: string): S {
  // #region step
  // Step 1: Return the state after this character, with its line.
  const after = lesson4.step(state, char, next);
  return char === "\n" ? { ...after, line: after.line + 1 } : after;
  // #endregion
}

export function firstBadIndent(source: string): BadIndent | null {
  // #region firstBadIndent
  // Step 2: Find the bad indent that is nearest the top, if there is one.
  for (const state of drive(source, start(source), step)) {
    const { line, count, level } = state;
    if (state.verdict === "bad") return { line, count, level };
  }
  return null;
  // #endregion
}

/** One sentence about the indentation of `source`. */
export function report(source: string): string {
  // #region report
  // Step 3: Describe the first bad indent, or say that there is none.
  const bad = firstBadIndent(source);
  if (bad === null) return "no bad indents";
  return `line ${bad.line}: ${bad.count} is not a multiple of ${bad.level}`;
  // #endregion
}
