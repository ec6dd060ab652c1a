import * as lesson5 from "#earlier/05-line-numbers";
import { drive } from "#given/drive";
import { todo } from "#given/todo";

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
  // Step 1: Keep `indent` up to date after this character.
  todo(1);
}

/** Called each time that a real indent ends. */
export function fixCharacter(state: State): State {
  // Step 2: Make the file's first indent, and no other, set indentChar.
  todo(2);
}

export function step(state: State, char: string, next: string): State {
  const kept = keepIndent(state, char);
  const after = lesson5.step(kept, asSpace(char), asSpace(next));
  // A verdict marks the end of an indent. A blank line never gets one.
  return after.verdict === null ? after : fixCharacter(after);
}

/** What is wrong with the indent that has just ended, if anything. */
export function faultOf(state: State): Fault | null {
  // Step 3: Say whether the indent is mixed, uneven or neither.
  todo(3);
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
