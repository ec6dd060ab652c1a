// Stops an endless loop from the inside. Stopping the worker is not enough: a browser lets it run
// on for seconds, and a worker that fills its memory takes the whole tab down with it.

import { parser } from "@lezer/javascript";

const typescript = parser.configure({ dialect: "ts" });

/** The global function that guarded code calls on each turn of a loop. */
export const TICK = "__offsideTick";

const LOOPS = new Set(["ForStatement", "WhileStatement", "DoStatement"]);

/** Makes every loop call TICK with its own "path:line". No line changes its number. */
export function guardLoops(source: string, path: string): string {
  const insertions: { at: number; text: string }[] = [];
  typescript.parse(source).iterate({
    enter({ name, node }) {
      if (!LOOPS.has(name)) return;
      const body = name === "DoStatement" ? node.getChild("Statement") : node.lastChild;
      if (!body?.type.is("Statement") || hasError(node)) return;
      const line = source.slice(0, node.from).split("\n").length;
      const tick = `${TICK}(${JSON.stringify(`${path}:${line}`)});`;
      insertions.push({ at: body.from, text: `{${tick}` }, { at: body.to, text: "}" });
    },
  });
  return insertions
    .sort((a, b) => b.at - a.at)
    .reduce((code, { at, text }) => code.slice(0, at) + text + code.slice(at), source);
}

/** A loop that does not parse is left alone, so that the learner sees their own syntax error. */
function hasError(loop: ReturnType<typeof typescript.parse>["topNode"]): boolean {
  let found = false;
  loop.cursor().iterate(({ type }) => {
    found ||= type.isError;
  });
  return found;
}

/** Whole lessons take a few milliseconds, and in this time a loop cannot fill the heap. */
const BUDGET_MS = 600;

/** A longer gap between two turns means a busy or sleeping machine, and counts for no more. */
const LONGEST_TURN_MS = 50;

/** Measures the time that loops take over one piece of work. */
export class LoopClock {
  #spent = 0;
  #last = Date.now();
  /** When each loop last turned, in the order in which they began. */
  readonly #turned = new Map<string, number>();

  /** Counts one turn of `loop`. Once the time is up, gives the loop that is to blame. */
  tick(loop: string): string | undefined {
    const now = Date.now();
    this.#spent += Math.min(now - this.#last, LONGEST_TURN_MS);
    this.#last = now;
    this.#turned.set(loop, this.#spent);
    if (this.#spent <= BUDGET_MS) return undefined;
    // Of the loops still turning, the first to begin is the outermost. The others do end.
    return [...this.#turned].find(([, at]) => at > BUDGET_MS / 2)?.[0];
  }
}
