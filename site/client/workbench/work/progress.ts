// What the last run of a lesson's tests found. It is a cache: the code is always the judge.

import { EDITION_GLOBAL } from "../assets.ts";
import { fingerprint } from "./notes.ts";

export interface Progress {
  /** The `markOf` the code that was run. */
  checked: string;
  /** That of code which is being run unasked. If it is left behind, that run took the page down. */
  trying: string;
  /** The numbers of the steps that pass. */
  passed: number[];
  /** The step that "Continue" leads to, or 0. */
  next: number;
  /** How many steps are required. */
  required: number;
  done: boolean;
  /** The browser's own run has found no fault, but cannot have the last word. */
  needsVitest: boolean;
  byVitest: boolean;
  /** Why no test ran, such as "syntax error". */
  fault: string;
  /** The fingerprints of the choices that the reader has opened. */
  choices: string[];
}

export const NO_PROGRESS: Progress = {
  checked: "",
  trying: "",
  passed: [],
  next: 1,
  required: 0,
  done: false,
  needsVitest: false,
  byVitest: false,
  fault: "",
  choices: [],
};

/** It changes with the code, and with any of the book's tests or solutions. */
export function markOf(source: string): string {
  return fingerprint(Reflect.get(globalThis, EDITION_GLOBAL) + source);
}
