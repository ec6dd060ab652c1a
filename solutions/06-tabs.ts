import * as lesson5 from "#earlier/05-line-numbers";
import { drive } from "#given/drive";

export interface State extends lesson5.State {
  /** The current line's indent so far, as it was really typed. */
  indent: string;
  /** The character that this file indents with, or "" until we know. */
  indentChar: string;
}

export type Fault = "mixed" | "uneven";

export interface Finding extends lesson5.BadIndent {
  fault: Fault;
}

/** Replaces a tab with a space, for the earlier code that counts only spaces. */
function asSpace(char: string): string {
  return char === "\t" ? " " : char;
}

export function start(source: string): State {
  const before = lesson5.start(asSpace(source.charAt(0)));
  return { ...before, indent: "", indentChar: "" };
}

/** `state` is the state before `char` is read. */
export function keepIndent(state: State, char: string): State {
  // #region keepIndent
  // Step 1: Keep `indent` up to date after this character.
  if (char === "\n") return { ...state, indent: "" };
  return state.indentOn ? { ...state, indent: state.indent + char } : state;
  // #endregion
}

/** Called each time that a real indent ends. */
export function fixCharacter(state: State): State {
  // #region fixCharacter
  // Step 2: Make the file's first indent, and no other, set indentChar.
  if (state.indentChar !== "") return state;
  return { ...state, indentChar: state.indent[0] };
  // #endregion
}

export function step(state: State, char: string, next: string): State {
  const kept = keepIndent(state, char);
  const after = lesson5.step(kept, asSpace(char), asSpace(next));
  // A verdict marks the end of an indent. A blank line never gets one.
  return after.verdict === null ? after : fixCharacter(after);
}

/** What is wrong with the indent that has just ended, if anything. */
export function faultOf(state: State): Fault | null {
  // #region faultOf
  // Step 3: Say whether the indent is mixed, uneven or neither.
  const other = state.indentChar === " " ? "\t" : " ";
  if (state.indent.includes(other)) return "mixed";
  return state.verdict === "bad" ? "uneven" : null;
  // #endregion
}

/** The faulty indent that is nearest the top, if there is one. */
export function firstFault(source: string): Finding | null {
  for (const state of drive(source, start(source), step)) {
    if (state.verdict === null) continue;
    const fault = faultOf(state);
    const { line, count, level } = state;
    if (fault !== null) return { line, count, level, fault };
  }
  return null;
}
