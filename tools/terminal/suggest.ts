import { closest, distance } from "fastest-levenshtein";

/** A sentence to append to an error, or "" when nothing is near enough to be a typing slip. */
export function didYouMean(typed: string, known: readonly string[]): string {
  if (known.length === 0) return "";
  const nearest = closest(typed, known);
  const slips = distance(typed, nearest);
  return slips <= 2 && slips < typed.length ? ` Did you mean ${nearest}?` : "";
}
