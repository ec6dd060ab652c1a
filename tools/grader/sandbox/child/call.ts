import { createLoader, type Exports } from "../../../book/loader.ts";
import { observeLoading } from "../../run/observe.ts";
import { requireExports } from "../../run/watch.ts";
import type { CallJob } from "../protocol.ts";
import { modulesWith } from "./modules.ts";
import { reply } from "./reply.ts";

/** The watched modules that have run during this call. */
const called = new Set<string>();
let kept: { key: string; load: (path: string) => Exports } | undefined;

/** Only a name that is missing reaches the proxy, which is too slow for an inner loop. */
function strict(exports: Exports, path: string): Exports {
  return Object.setPrototypeOf(exports, requireExports({}, path));
}

function watch(exports: Exports, path: string): Exports {
  const traps: ProxyHandler<() => unknown> = {
    apply: (...args) => called.add(path) && Reflect.apply(...args),
    construct: (...args) => called.add(path) && Reflect.construct(...args),
  };
  const entries = Object.entries(exports).map(([name, value]) => [
    name,
    typeof value === "function" ? new Proxy(value as () => unknown, traps) : value,
  ]);
  return { __esModule: true, ...Object.fromEntries(entries) };
}

function loaderFor({ overrides, watched = [], reuse }: CallJob): (path: string) => Exports {
  const key = JSON.stringify([overrides, watched]);
  if (reuse && kept?.key === key) return kept.load;
  const intercept = (exports: Exports, path: string): Exports => {
    if (watched.includes(path)) return watch(exports, path);
    return path.startsWith("exercises/") ? strict(exports, path) : exports;
  };
  const load = createLoader({ ...modulesWith(overrides), intercept });
  kept = reuse ? { key, load } : undefined;
  return load;
}

export async function call(job: CallJob): Promise<void> {
  await observeLoading(() => {
    try {
      const exports = requireExports(loaderFor(job)(job.module), job.module);
      called.clear();
      const value = (exports[job.name] as (...args: unknown[]) => unknown)(...job.args);
      for (const path of called) reply({ type: "called", path });
      reply({ type: "value", value });
    } catch (error) {
      reply({ type: "stack", stack: String(Object(error).stack) });
      throw error;
    }
  }, reply);
}
