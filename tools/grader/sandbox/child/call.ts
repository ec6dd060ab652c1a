import { createLoader, type Exports } from "../../../book/loader.ts";
import { requireExports } from "../../run/exports.ts";
import { CallWatcher } from "../../run/watch.ts";
import type { CallJob } from "../protocol.ts";
import { modulesWith } from "./modules.ts";
import { reply } from "./reply.ts";

let kept: { key: string; load: (path: string) => Exports } | undefined;

/** Only a name that is missing reaches the proxy, which is too slow for an inner loop. */
function strict(exports: Exports, path: string): Exports {
  return Object.setPrototypeOf(exports, requireExports({}, path));
}

function loaderFor({ overrides, reuse }: CallJob): (path: string) => Exports {
  const key = JSON.stringify(overrides);
  if (reuse && kept?.key === key) return kept.load;
  const intercept = (exports: Exports, path: string): Exports =>
    path.startsWith("exercises/") ? strict(exports, path) : exports;
  const load = createLoader({ ...modulesWith(overrides), intercept });
  kept = reuse ? { key, load } : undefined;
  return load;
}

export async function call(job: CallJob): Promise<unknown> {
  let value: unknown;
  const { problem } = await new CallWatcher(reply).attempt(() => {
    const exports = requireExports(loaderFor(job)(job.module), job.module);
    const result = (exports[job.name] as (...args: unknown[]) => unknown)(...job.args);
    // A result that JSON cannot carry, such as one that holds itself, fails here.
    JSON.stringify(result);
    value = result;
  });
  if (problem) reply({ type: "abort", problem });
  return value;
}
