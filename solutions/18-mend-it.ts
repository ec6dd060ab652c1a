import { type LogicalLine, logicalLines } from "#earlier/09-logical-lines";
import { measure } from "#earlier/10-indent-stack";
import { checkLine, firstError } from "#earlier/12-check-real-code";

/** Two costs that are less than this apart are too close to call. */
export const DOUBT = 3;

/** How many readings the search carries from one line to the next. */
export const BEAM = 30;

/** What a reading does with one line. */
export interface Move {
  /** The line's width in the file. */
  written: number;
  /** How far it is moved: to the right if positive, and not at all if 0. */
  by: number;
  /** How far the line above was moved. */
  above: number;
  /** For a block's first line, how far past its header it ends up. Else 0. */
  deeper: number;
}

/** Gives a move its cost. */
export type Ranking = (move: Move, unit: number) => number;

/** A guess at what the author meant. */
export interface Guess {
  /** For each line so far, how many blocks it is inside. */
  depths: number[];
  cost: number;
}

/** A guess, with the width that it gives each line, and its indent stack. */
export interface Reading extends Guess {
  widths: number[];
  stack: number[];
}

/** The reading of no lines at all. */
export const START: Reading = { depths: [], cost: 0, widths: [], stack: [0] };

/** Would lesson 12 accept a line of this many spaces after `previous`? */
export function accepts(
  stack: number[],
  previous: LogicalLine | null,
  width: number,
): boolean {
  const spaces = (wide: number) => ({ wide, narrow: wide });
  return checkLine(stack.map(spaces), previous, spaces(width)) === null;
}

/** `unit` is how much wider than its header a block usually is. */
export function propose(
  stack: number[],
  previous: LogicalLine | null,
  written: number,
  unit: number,
): number[] {
  // #region propose
  // Step 1: List the widths that the next line may have been meant to have.
  const top = stack[stack.length - 1];
  const widths = new Set([written, ...stack, top + unit]);
  return [...widths].filter((width) => accepts(stack, previous, width));
  // #endregion
}

export function widthOf(line: LogicalLine): number {
  return measure(line.indent).wide;
}

/** A new reading, which also puts the next of `lines` at `width`. */
export function extend(
  reading: Reading,
  lines: LogicalLine[],
  width: number,
  unit: number,
  rank: Ranking,
): Reading {
  const index = reading.widths.length;
  const written = widthOf(lines[index]);
  const last = reading.widths.at(-1) ?? 0;
  const above = index === 0 ? 0 : last - widthOf(lines[index - 1]);
  const deeper = Math.max(width - last, 0);
  const move = { written, by: width - written, above, deeper };
  const outer = reading.stack.filter((open) => open < width);
  return {
    depths: [...reading.depths, outer.length],
    cost: reading.cost + rank(move, unit),
    widths: [...reading.widths, width],
    stack: [...outer, width],
  };
}

export function search(source: string, unit: number, rank: Ranking): Reading[] {
  // #region search
  // Step 2: Find the cheapest readings of the whole file, cheapest first.
  const lines = [...logicalLines(source)];
  let readings = [START];
  let previous: LogicalLine | null = null;
  for (const line of lines) {
    const longer = readings.flatMap((reading) =>
      propose(reading.stack, previous, widthOf(line), unit).map((width) =>
        extend(reading, lines, width, unit, rank),
      ),
    );
    readings = longer.sort((a, b) => a.cost - b.cost).slice(0, BEAM);
    previous = line;
  }
  // The end of the file closes every block, as a line at the margin would.
  return readings.filter(({ stack }) => accepts(stack, previous, 0));
  // #endregion
}

export function contenders<G extends Guess>(guesses: G[]): G[] {
  // #region contenders
  // Step 3: Keep one guess for each meaning that cannot be ruled out.
  const ranked = guesses.toSorted((a, b) => a.cost - b.cost);
  const byMeaning = new Map<string, G>();
  for (const guess of ranked) {
    if (guess.cost - ranked[0].cost >= DOUBT) break;
    const meaning = guess.depths.join(" ");
    if (!byMeaning.has(meaning)) byMeaning.set(meaning, guess);
  }
  return [...byMeaning.values()];
  // #endregion
}

export function costOf(move: Move, unit: number): number {
  // #region costOf
  // Step 4: This move undoes a slip. Say how surprising that slip is.
  // Step 5: Charge less for a line that is out by one space.
  // Step 6: Charge for a block that is not one unit deeper than its header.
  // Step 7: Allow for a line that has lost its whole indent.
  let cost = slipCost(move, unit);
  // Step 6: An odd block is a surprise even if its line has not moved.
  if (move.deeper !== 0 && move.deeper !== unit) cost += 5;
  return cost;
}

function slipCost({ written, by, above }: Move, unit: number): number {
  if (by === 0) return 0;
  // Lines that slipped together are one accident.
  if (by === above) return 2;
  // Step 7: A line that loses its indent usually loses all of it.
  if (written === 0) return 7;
  const columns = Math.abs(by);
  // Step 5: A stray space, or a stray press of Tab, is a common accident.
  if (columns === 1 || columns === unit) return 8;
  return 11;
  // #endregion
}

/** The widths to give the lines. More than one answer is a refusal. */
export function mend(
  source: string,
  unit = 4,
  rank: Ranking = costOf,
): number[][] {
  if (firstError(source) === null) {
    return [Array.from(logicalLines(source), widthOf)];
  }
  return contenders(search(source, unit, rank)).map(({ widths }) => widths);
}
