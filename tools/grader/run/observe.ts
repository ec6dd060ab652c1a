// How what happens becomes events. Vitest's runner uses `attempt` too.

import { clueIn } from "../explain/clue.ts";
import { problemOf } from "../explain/problem.ts";
import { withConsole } from "./console.ts";
import type { Emit, Ending } from "./events.ts";
import { last } from "./watch.ts";

/** Runs a test's body, or anything else that may fail as one does. */
export async function attempt(action: () => unknown, emit: Emit): Promise<Ending> {
  last.returned = undefined;
  try {
    await withConsole((text) => emit({ type: "log", text }), action);
    return {};
  } catch (error) {
    const clue = last.returned && clueIn(last.returned, Object(error));
    return { problem: problemOf(error), clue };
  }
}

/** Says whether the test file and all that it imports could be loaded. */
export async function observeLoading(load: () => unknown, emit: Emit): Promise<boolean> {
  const { problem } = await attempt(load, emit);
  if (problem) emit({ type: "abort", problem });
  return problem === undefined;
}

/** Says whether the test passed. */
export async function observeTest(test: number, body: () => unknown, emit: Emit): Promise<boolean> {
  emit({ type: "start", test });
  const ending = await attempt(body, emit);
  emit({ type: "end", ...ending });
  return ending.problem === undefined;
}
