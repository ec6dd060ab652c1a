import { search } from "../../../lessons/support/searching.ts";
import type { Exports } from "../../book/loader.ts";
import type { Returned } from "../explain/clue.ts";
import { KnownProblem } from "../explain/problem.ts";
import { describeCall, describeMethods } from "./call.ts";
import type { Call, Emit } from "./events.ts";

/** Module systems ask for these, whether or not they exist. */
const PROBES = new Set(["then", "default", "__esModule"]);

/** What the last call into the exercise left behind. Nothing, if it threw. */
export const last: { returned?: Returned } = {};

/** The same exports, but to use one that is missing is an error that names it. */
export function requireExports(exports: Exports, path: string): Exports {
  const get = (target: Exports, name: string | symbol): unknown => {
    if (typeof name === "symbol" || name in target || PROBES.has(name)) {
      return Reflect.get(target, name);
    }
    const message = `${path} does not export ${name}.`;
    throw new KnownProblem(message, { kind: "missing-export", name, place: { path } });
  };
  return new Proxy(exports, { get, has: () => true });
}

/** An exercise's exports as its tests should see them: each outermost call is reported. */
export function watchExports(exports: Exports, path: string, emit: Emit): Exports {
  let inside = false;
  function record<T>(call: Call, given: unknown[], action: () => T): T {
    if (search.viewing) return action();
    emit({ type: "call", call });
    last.returned = undefined;
    inside = true;
    try {
      const result = action();
      last.returned = { result, given };
      return result;
    } finally {
      inside = false;
    }
  }

  /** The object's own methods are replaced, since its class may be the reference's too. */
  function watchMethods(self: object, made: Call): void {
    const describe = describeMethods(self, made);
    const methods = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(self) ?? {});
    for (const [name, { value: method }] of Object.entries(methods)) {
      if (typeof method !== "function" || name in Object.prototype) continue;
      const value = (...args: unknown[]): unknown => {
        const action = (): unknown => Reflect.apply(method, self, args);
        return inside ? action() : record(describe(name, args), [self, ...args], action);
      };
      Reflect.defineProperty(self, name, { value, configurable: true, writable: true });
    }
  }

  const watch = (name: string, value: unknown): unknown => {
    if (typeof value !== "function") return value;
    return new Proxy(value, {
      apply(target, self, args) {
        const action = (): unknown => Reflect.apply(target, self, args);
        return inside ? action() : record(describeCall(name, args), args, action);
      },
      construct(target, args, subclass) {
        const action = (): object => Reflect.construct(target, args, subclass);
        if (inside) return action();
        const call = describeCall(name, args, "new ");
        const made = record(call, args, action);
        // A search calls methods by the thousand, and the constructor has named its input.
        if (search.attempt === 0) watchMethods(made, call);
        return made;
      },
    });
  };
  const watched = Object.entries(exports).map(([name, value]) => [name, watch(name, value)]);
  return requireExports({ __esModule: true, ...Object.fromEntries(watched) }, path);
}
