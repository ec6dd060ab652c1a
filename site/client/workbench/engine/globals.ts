// A worker's globals are not Node's, and neither difference may change a verdict in silence.

import type { TestProblem } from "../../../../tools/grader/run/events.ts";

/** Plain words, which a learner may use and forget to declare. In Node that is an error. */
const WORKER_ONLY = ["self", "name", "location", "origin", "close", "fonts", "caches", "scheduler"];

/** As each browser words it. */
const NODE_ONLY =
  /^ReferenceError: (?:Can't find variable: )?(process|Buffer|global|setImmediate)(?: is not defined)?$/;

export function hideWorkerGlobals(): void {
  for (let owner: object | null = globalThis; owner; owner = Object.getPrototypeOf(owner)) {
    for (const name of WORKER_ONLY) Reflect.deleteProperty(owner, name);
  }
}

/** Code that misses one of Node's globals may be right, so it gets no verdict. */
export function markNodeOnly(problem: TestProblem, path: string): TestProblem {
  if (problem.kind !== "thrown") return problem;
  const name = NODE_ONLY.exec(problem.message)?.[1];
  if (!name) return problem;
  return { kind: "unsupported", feature: `Node's ${name}`, place: problem.place ?? { path } };
}
