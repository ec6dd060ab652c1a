import * as fastCheck from "fast-check";
import { search } from "../../../lessons/support/searching.ts";
import { createLoader, type Exports, type LoaderOptions } from "../../book/loader.ts";
import type { Emit } from "./events.ts";
import { requireExports, watchExports } from "./watch.ts";

/** For a caller that shows no failure to anyone: no call is reported, and no input is shrunk. */
export type Only = "outcomes" | "first failure";

export interface RunOptions extends Pick<LoaderOptions, "read" | "evaluate"> {
  /** A lesson's `paths` will do. */
  paths: { tests: string; exercise: string };
  emit: Emit;
  only?: Only;
}

/** Has a test file declare its tests to `vitest`. Their calls into the exercise go to `emit`. */
export function loadTestFile({ paths, emit, only, ...options }: RunOptions, vitest: Exports): void {
  search.shrinks = !only;
  const intercept = (exports: Exports, path: string, importer: string): Exports => {
    if (path !== paths.exercise || importer !== paths.tests) return exports;
    return only ? requireExports(exports, path) : watchExports(exports, path, emit);
  };
  const packages = { vitest, "fast-check": fastCheck, "lessons/support/searching.ts": { search } };
  createLoader({ ...options, packages, intercept })(paths.tests);
}
