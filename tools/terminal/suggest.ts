import { requireNow } from "./on-demand.ts";

/** A sentence to append to an error, or "" when nothing is near enough to be a typing slip. */
export function didYouMean(typed: string, known: readonly string[]): string {
  if (known.length === 0) return "";
  const { closest, distance } =
    requireNow<typeof import("fastest-levenshtein")>("fastest-levenshtein");
  const nearest = closest(typed, known);
  const slips = distance(typed, nearest);
  return slips <= 2 && slips < typed.length ? ` Did you mean ${nearest}?` : "";
}
