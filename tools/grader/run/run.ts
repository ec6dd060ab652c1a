import * as fastCheck from "fast-check";
import { createLoader, type Exports, type LoaderOptions } from "../../book/loader.ts";
import type { Emit, Only } from "./events.ts";
import { requireExports } from "./exports.ts";
import { type CollectedTest, collectTests } from "./suite.ts";
import { CallWatcher, SEARCH_PATH, type Search } from "./watch.ts";

export interface RunOptions extends Pick<LoaderOptions, "read" | "evaluate"> {
  /** A lesson's `paths` will do. */
  paths: { tests: string; exercise: string };
  emit: Emit;
  only?: Only;
  /** Called before each generated input is tried. */
  onInput?(): void;
}

function loadTests(options: RunOptions, watcher: CallWatcher): CollectedTest[] {
  const { paths, only, onInput } = options;
  const watched =
    (search: Search): Search =>
    (inputs, claim, runs) => {
      const each: typeof claim = (input) => {
        onInput?.();
        claim(input);
      };
      return watcher.searching(() => search(inputs, each, runs, !only));
    };
  const intercept = (exports: Exports, path: string, importer: string): Exports => {
    if (path === SEARCH_PATH) return { search: watched(exports.search as Search) };
    if (path !== paths.exercise || importer !== paths.tests) return exports;
    return only ? requireExports(exports, path) : watcher.watch(exports, path);
  };
  return collectTests((vitest) => {
    const packages = { vitest, "fast-check": fastCheck };
    createLoader({ ...options, packages, intercept })(paths.tests);
  });
}

/**
 * Runs a lesson's own test file against whatever `read` gives for its exercise. It never rejects,
 * but an endless loop never returns, so call it where it can be stopped. `verdictOf` reads the
 * events.
 */
export async function runTests(options: RunOptions): Promise<void> {
  const { emit, only } = options;
  const watcher = new CallWatcher(emit);
  const tests: CollectedTest[] = [];
  const { problem } = await watcher.attempt(() => tests.push(...loadTests(options, watcher)));
  if (problem) return emit({ type: "abort", problem });

  emit({ type: "plan", tests: tests.map(({ group, name }) => ({ group, name })) });
  for (const [test, { body }] of tests.entries()) {
    if (!body) continue;
    emit({ type: "start", test });
    const ending = await watcher.attempt(body);
    emit({ type: "end", ...ending });
    if (ending.problem && only === "first failure") return;
  }
}
