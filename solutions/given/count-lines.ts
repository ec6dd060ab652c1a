import { normaliseLineEnds } from "#earlier/09-logical-lines";

/** A line end at the very end of the source starts no new line. */
export function countLines(source: string): number {
  const lines = normaliseLineEnds(source).split("\n");
  return lines.at(-1) === "" ? lines.length - 1 : lines.length;
}
