import { compareVerdicts, type Disagreement, type Judge } from "./compare.ts";
import { generateProgram } from "./programs/programs.ts";
import { shrinkDisagreement } from "./shrink.ts";

export interface Search {
  python: Judge;
  analyser: Judge;
  /** False for an analyser that has words of its own, and is judged by its lines alone. */
  sameWords: boolean;
  firstSeed: number;
  /** How many programs to try before giving up. */
  limit: number;
  signal?: AbortSignal;
  onProgress?(tried: number, stage: "searching" | "shrinking"): void;
}

export interface SearchResult extends Disagreement {
  tried: number;
  /** The program before it was shrunk. */
  original: string;
}

const BATCH = 50;
const SHRINK_BUDGET = 2000;

async function disagreements(sources: string[], search: Search): Promise<(Disagreement | null)[]> {
  const [theirs, ours] = await Promise.all([search.python(sources), search.analyser(sources)]);
  search.signal?.throwIfAborted();
  return sources.map((source, index) => {
    const [python, analyser] = [theirs[index], ours[index]];
    const judged =
      search.sameWords || !python || !analyser ? analyser : { ...python, line: analyser.line };
    return compareVerdicts(python, judged) === "disagree" ? { source, python, analyser } : null;
  });
}

/** Generates programs until the two differ, and shrinks that one. Null means that they never did. */
export async function findDisagreement(search: Search): Promise<SearchResult | null> {
  for (let done = 0; done < search.limit; done += BATCH) {
    search.onProgress?.(done, "searching");
    const length = Math.min(BATCH, search.limit - done);
    const programs = Array.from({ length }, (_, at) =>
      generateProgram(search.firstSeed + done + at),
    );
    const results = await disagreements(programs, search);
    const found = results.find((result) => result !== null);
    if (!found) continue;
    const tried = done + results.indexOf(found) + 1;
    search.onProgress?.(tried, "shrinking");
    const differ = async (text: string): Promise<Disagreement | null> =>
      (await disagreements([text], search))[0];
    const messagesOf = ({ python, analyser }: Disagreement): string =>
      `${python?.message}\n${analyser?.message}`;
    const smallest = await shrinkDisagreement(found, differ, messagesOf, SHRINK_BUDGET);
    return { ...smallest, tried, original: found.source };
  }
  return null;
}
