/** Loads a CommonJS package at the moment of need, so that a run without that need never pays. */
export function requireNow<Exports>(name: string): Exports {
  // Even importing node:module costs a millisecond.
  return process.getBuiltinModule("node:module").createRequire(import.meta.url)(name);
}
