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
  // Step 1: Call lesson4.step, and move to a new line after a newline.
  todo(1);
}

export function firstBadIndent(source: string): BadIndent | null {
  // Step 2: Drive `step`, and stop at the first bad verdict.
  todo(2);
}

/** One sentence about the indentation of `source`. */
export function report(source: string): string {
  // Step 3: Say where the first bad indent is and why, or "no bad indents".
  todo(3);
}
