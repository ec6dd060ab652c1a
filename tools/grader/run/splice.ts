/** Text to put in the place of a stretch of code, which may be empty. */
export interface Splice {
  from: number;
  to: number;
  text: string;
}

/** Of two splices that overlap, only the later is made. */
export function spliced(source: string, splices: Splice[]): string {
  let [result, limit] = [source, source.length];
  for (const { from, to, text } of splices.toSorted((a, b) => b.from - a.from)) {
    if (to > limit) continue;
    result = result.slice(0, from) + text + result.slice(to);
    limit = from;
  }
  return result;
}
