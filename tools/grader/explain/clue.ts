// Looks at what a call returned, for slips that a comparison would hide or fail to name.

import type { Clue } from "./failure.ts";
import { isObject, show } from "./show.ts";

/** Whether `compared` has the outline of `result`, so that words about one are true of the other. */
function standsFor(compared: unknown, result: unknown): boolean {
  if (!isObject(compared) || !isObject(result)) return Object.is(compared, result);
  if (!Array.isArray(compared)) return Object.keys(compared).every((key) => key in result);
  return Array.isArray(result) ? result.length === compared.length : Symbol.iterator in result;
}

/** `compared` is what the test looked at. It may be a summary of the result, not the result. */
export function clueIn(result: unknown, compared: unknown): Clue {
  if (result instanceof Promise) return { kind: "promise" };
  const isIndirect = !standsFor(compared, result);
  if (result === undefined) return { kind: "nothing", isIndirect };
  return { kind: "returned", value: show(result), isIndirect };
}
