// Stand-ins for a module's exports.
import type { Exports } from "../../book/loader.ts";
import { KnownProblem } from "../explain/problem.ts";

/** Module systems ask for these, whether or not they exist. */
const PROBES = new Set(["then", "default", "__esModule"]);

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

export interface ExportCall {
  name: string;
  args: unknown[];
  isNew: boolean;
}

/** `proceed` makes the call, to the export itself or to `other` in its place. */
type Around = (call: ExportCall, proceed: (other?: unknown) => unknown) => unknown;

/** The same exports, but each call to a function or a class goes through `around`. */
export function aroundCalls(exports: Exports, around: Around): Exports {
  const wrapped = Object.entries(exports).map(([name, value]) => {
    if (typeof value !== "function") return [name, value];
    type Target = typeof value;
    const traps: ProxyHandler<Target> = {
      apply: (_, self, args) =>
        around({ name, args, isNew: false }, (other = value) =>
          Reflect.apply(other as Target, self, args),
        ),
      construct: (_, args, subclass) =>
        around({ name, args, isNew: true }, (other) =>
          other
            ? Reflect.construct(other as Target, args)
            : Reflect.construct(value, args, subclass),
        ) as object,
    };
    return [name, new Proxy(value, traps)];
  });
  return { __esModule: true, ...Object.fromEntries(wrapped) };
}
