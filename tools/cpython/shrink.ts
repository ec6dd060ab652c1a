/** The answer may come from another process, or from a worker. */
type Holds = (source: string) => boolean | Promise<boolean>;

/** From coarse to fine: lines, then words and runs of spaces, then characters. */
const GRAINS = [/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g, /\w+| +|[\s\S]/gu, /[\s\S]/gu];

/** Any run of this many pieces or fewer is tried, so that a header can go with its body. */
const SHORT_RUN = 6;

/** Plainer stand-ins for what cannot be removed outright. */
const REWRITES: [pattern: RegExp, plainer: string][] = [
  [/\r\n?/g, "\n"],
  [/^(?: {4}|\t| )/gm, ""],
  [/ {2}/g, " "],
];

async function withoutRuns(pieces: string[], holds: Holds): Promise<string[]> {
  let kept = pieces;
  for (let size = kept.length; size > 0; size = size > SHORT_RUN ? Math.ceil(size / 2) : size - 1) {
    const stride = size > SHORT_RUN ? size : 1;
    for (let start = 0; start < kept.length; ) {
      const fewer = kept.toSpliced(start, size);
      if (await holds(fewer.join(""))) kept = fewer;
      else start += stride;
    }
  }
  return kept;
}

async function shrinkOnce(source: string, holds: Holds): Promise<string> {
  let text = source;
  for (const grain of GRAINS) {
    text = (await withoutRuns(text.match(grain) ?? [], holds)).join("");
    for (const [pattern, plainer] of REWRITES) {
      const rewritten = text.replace(pattern, plainer);
      if (rewritten !== text && (await holds(rewritten))) text = rewritten;
    }
  }
  return text;
}

/** Cuts `source` down while `holds` stays true of it. It asks at most `budget` times. */
export async function shrink(source: string, holds: Holds, budget = 5000): Promise<string> {
  let left = budget;
  const affordable: Holds = (text) => left-- > 0 && holds(text);
  let text = source;
  for (let before = ""; text !== before && left > 0; ) {
    before = text;
    text = await shrinkOnce(text, affordable);
  }
  return text;
}

/**
 * Cuts down a source on which two judges differ. `differOn` gives their difference on another text,
 * if they have one. The symptom is kept, less its numbers, or one fault could turn into another.
 */
export async function shrinkDisagreement<Found extends { source: string }>(
  found: Found,
  differOn: (source: string) => Promise<Found | null | undefined>,
  symptomOf: (found: Found) => string,
  budget?: number,
): Promise<Found> {
  const gistOf = (each: Found): string => symptomOf(each).replace(/\d+/g, "");
  let smallest = found;
  const holds = async (source: string): Promise<boolean> => {
    const other = await differOn(source);
    if (!other || gistOf(other) !== gistOf(found)) return false;
    smallest = other;
    return true;
  };
  await shrink(found.source, holds, budget);
  return smallest;
}
