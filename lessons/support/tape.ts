// The source as one row of characters, with a track under it for each field of a state.
import type { Paint, Shape, Sketch } from "./figure.ts";
import { drawn } from "./reading.ts";
import { box, frame, link, words } from "./shapes.ts";

/** How many characters show at once, the columns that each has, and those left for names. */
const [SHOWN, CELL, NAMES] = [15, 2, 10];

export interface Tape {
  /** The cells, on row `row`. The one at the cursor is marked, and those after it are faint. */
  cells(row: number, tintAt?: (index: number) => number): Shape[];
  /** A bar for each run of one value, as far as the cursor. "" is a plain line. */
  track(name: string, row: number, values: string[], paint: (value: string) => Paint): Shape[];
  /** The column at which a character starts, or else the nearer end of the tape. */
  columnOf(index: number): number;
  columns: Sketch["columns"];
}

/** The first of `shown` indexes, out of `length`, that keep `cursor` and what follows it in view. */
export function firstShown(length: number, cursor: number, shown: number): number {
  return Math.max(Math.min(cursor + 4, length) - shown, 0);
}

/** A `length` that is more than the text's adds empty cells. */
export function tapeOf(text: string, cursor: number, length = text.length): Tape {
  const first = firstShown(length, cursor, SHOWN);
  const count = Math.min(SHOWN, length);
  const indexes = Array.from({ length: count }, (_, nth) => first + nth);
  const columnOf = (index: number): number =>
    NAMES + Math.min(Math.max(index - first, 0), count) * CELL;

  const cells: Tape["cells"] = (row, tintAt) =>
    indexes.flatMap((index): Shape[] => {
      const [left, char] = [columnOf(index), drawn(text.charAt(index))];
      if (index === cursor) return [box(char, [left, row], CELL, { tone: "focus" })];
      const paint: Paint = index > cursor ? { tone: "faint" } : { tint: tintAt?.(index) };
      return [
        frame([left, row], [left + CELL, row], paint),
        { shape: "code", text: char, at: [left + 0.5, row], tone: paint.tone },
      ];
    });

  const track: Tape["track"] = (name, row, values, paint) => {
    const read = indexes.filter((index) => index <= cursor);
    const starts = read.filter((index) => index === first || values[index] !== values[index - 1]);
    const runs = starts.map((start, nth): Shape => {
      const [from, to] = [columnOf(start), columnOf(starts[nth + 1] ?? cursor + 1)];
      const text = values[start];
      if (text !== "") return { shape: "bar", row, from, to, text, ...paint(text) };
      return link([
        [from, row],
        [to - 0.3, row],
      ]);
    });
    return [words(name, [0, row]), ...runs];
  };

  return { cells, track, columnOf, columns: NAMES + count * CELL };
}
