import * as lesson4 from "#earlier/04-modulo-check";
import { drive } from "#given/drive";
import { todo } from "#given/todo";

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
  // Step 1: Return the state after this character, with its line.
  todo(1);
}

export function firstBadIndent(source: string): BadIndent | null {
  // Step 2: Find the bad indent that is nearest the top, if there is one.
  todo(2);
}

/** One sentence about the indentation of `source`. */
export function report(source: string): string {
  // Step 3: Describe the first bad indent, or say that there is none.
  todo(3);
}
