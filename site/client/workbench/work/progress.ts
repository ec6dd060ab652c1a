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
  /** The first required step that does not, or 0. */
  next: number;
  /** How many steps are required. */
  required: number;
  done: boolean;
  /** The browser could not run the code, so it may be done for all that. */
  needsVitest: boolean;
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
  choices: [],
};

/** It changes with the code, and with any of the book's tests or solutions. */
export function markOf(source: string): string {
  return fingerprint(Reflect.get(globalThis, EDITION_GLOBAL) + source);
}
