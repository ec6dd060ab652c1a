import { compareVerdicts, type Disagreement, messagesOf } from "../../../tools/cpython/compare.ts";
import { generateProgram } from "../../../tools/cpython/programs/programs.ts";
import { shrinkDisagreement } from "../../../tools/cpython/shrink.ts";
import type { Judge } from "./remote.ts";

export interface Hunt {
  python: Judge;
  analyser: Judge;
  /** False for an analyser that has words of its own, and is judged by its lines alone. */
  sameWords: boolean;
  firstSeed: number;
  /** How many programs to try before giving up. */
  limit: number;
  signal: AbortSignal;
  onProgress(tried: number, stage: "searching" | "shrinking"): void;
}

export interface HuntResult extends Disagreement {
  tried: number;
  /** The program before it was shrunk. */
  original: string;
}

const BATCH = 50;
const SHRINK_BUDGET = 2000;

async function disagreements(sources: string[], hunt: Hunt): Promise<(Disagreement | null)[]> {
  const [theirs, ours] = await Promise.all([hunt.python(sources), hunt.analyser(sources)]);
  hunt.signal.throwIfAborted();
  return sources.map((source, index) => {
    const [python, analyser] = [theirs[index], ours[index]];
    const judged =
      hunt.sameWords || !python || !analyser ? analyser : { ...python, line: analyser.line };
    return compareVerdicts(python, judged) === "disagree" ? { source, python, analyser } : null;
  });
}

/** Generates programs until the two differ, and shrinks that one. Null means that they never did. */
export async function huntDisagreement(hunt: Hunt): Promise<HuntResult | null> {
  for (let done = 0; done < hunt.limit; done += BATCH) {
    hunt.onProgress(done, "searching");
    const length = Math.min(BATCH, hunt.limit - done);
    const programs = Array.from({ length }, (_, at) => generateProgram(hunt.firstSeed + done + at));
    const results = await disagreements(programs, hunt);
    const found = results.find((result) => result !== null);
    if (!found) continue;
    const tried = done + results.indexOf(found) + 1;
    hunt.onProgress(tried, "shrinking");
    const differ = async (text: string): Promise<Disagreement | null> =>
      (await disagreements([text], hunt))[0];
    const smallest = await shrinkDisagreement(found, differ, messagesOf, SHRINK_BUDGET);
    return { ...smallest, tried, original: found.source };
  }
  return null;
}
