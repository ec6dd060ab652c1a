import { readSpelling } from "../../library/dates/spelling.ts";
import { UserError } from "../terminal/command.ts";
import type { Layout } from "./csv.ts";
import type { Codec } from "./encoding.ts";
import { bestFirst, tablesOf } from "./header.ts";

/** The commonest length of a row that holds anything, and how many rows have it. */
function usualWidth(rows: string[][]): [width: number, count: number] {
  const counts = new Map<number, number>();
  for (const { length } of rows.filter((row) => row.some(Boolean))) {
    counts.set(length, (counts.get(length) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [0, 0];
}

/** Takes columns by their numbers, from 1, and the delimiter that puts most dates in them. */
export function layoutByNumber(
  head: string,
  asked: string[],
  codec: Codec,
  declared?: string,
): Layout {
  const places = asked.map((number) => Number(number) - 1);
  const candidates = tablesOf(head, codec, declared).map(({ delimiter, rows }) => {
    const cells = rows.flatMap((row) => places.map((place) => row[place] ?? ""));
    const dates = cells.filter((cell) => readSpelling(cell, "dmy") !== null).length;
    const [width, alike] = usualWidth(rows);
    const widest = Math.max(...rows.map((row) => row.length));
    return { delimiter, width, widest, scores: [dates, width > 1 ? alike : 0, width] };
  });
  const [{ delimiter, width, widest }] = candidates.sort(bestFirst);
  const needed = Math.max(...places) + 1;
  if (width > 0 && needed > widest) {
    throw new UserError(`There is no column ${needed}. The last is column ${widest}.`);
  }
  const columns = Array.from({ length: Math.max(width, needed) }, (_, place) =>
    places.includes(place) ? String(place + 1) : undefined,
  );
  return { delimiter, headerRow: 0, columns, width: columns.length };
}
