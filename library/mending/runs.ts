// The accidents that could have moved a statement, and how surprising each would be.
import { costOf } from "#earlier/18-mend-it";
import { type Placement, type Run, type Text, writtenAt } from "./placement.ts";
import { widthOf } from "./style.ts";

/** Less than in lesson 18: a stray space is the commonest slip. */
const STRAY_SPACE = 6.75;

/** A line that an editor has given the indent of the one above, on top of its own. */
const AUTO_INDENT = 8.5;

/** The run that a statement is in, if any, and what the statement adds to its cost. */
export interface PricedRun {
  run: Run | null;
  price: number;
}

/** An editor starts a new line as wide as the one above, which may be a comment or a bracket. */
function autoIndents(text: Text, from: Placement): number[] {
  if (from.statement === null) return [];
  const { rows, statements, style } = text;
  let line = statements[from.index + 1].line - 1;
  while (line > 1 && rows[line - 1].text === "") line -= 1;
  const widths = [writtenAt(text, from.index), widthOf(rows[line - 1].lead, style)];
  return from.statement.opens ? [...widths, widths[0] + style.unit] : widths;
}

function priceOfShift(text: Text, from: Placement, by: number): number {
  const { unit, usesTabs } = text.style;
  const written = writtenAt(text, from.index + 1);
  // Among tabs, a few stray spaces are as likely as one.
  const amount = usesTabs && by < 0 && -by < unit ? -1 : by;
  if (Math.abs(amount) === 1) return STRAY_SPACE;
  const price = costOf({ written, by: amount, above: 0, deeper: 0 }, unit);
  // A paste can add the indent of the line that it starts on to all the others.
  return -by === writtenAt(text, from.index) ? Math.min(price, AUTO_INDENT) : price;
}

/** The runs that could start with the next statement, if that is moved `by` columns. */
export function startRuns(text: Text, from: Placement, by: number, depth: number): PricedRun[] {
  if (by === 0) return [{ run: null, price: 0 }];
  const run = (kind: Run["kind"], shift = 0): Run => ({ kind, shift, length: 1, floor: depth });
  const price = priceOfShift(text, from, by);
  const runs: PricedRun[] = [{ run: run("shift", by), price }];
  if (writtenAt(text, from.index + 1) === 0) runs.push({ run: run("margin"), price });
  if (autoIndents(text, from).includes(-by))
    runs.push({ run: run("staircase"), price: AUTO_INDENT });
  return runs;
}

function fitsPattern(text: Text, from: Placement, { kind, shift }: Run, by: number): boolean {
  const atMargin = writtenAt(text, from.index + 1) <= 0;
  if (kind === "margin") return atMargin;
  if (kind === "staircase") return by < 0 && autoIndents(text, from).includes(-by);
  // Lines that are pushed left stop at the margin.
  return by === shift || (atMargin && by < shift);
}

/** The run of the statement above, if it could go on with the next one. */
export function continueRun(
  text: Text,
  from: Placement,
  by: number,
  depth: number,
): PricedRun | null {
  if (from.run === null) return null;
  const { kind, shift, length, floor } = from.run;
  const run = { kind, shift, length: length + 1, floor: Math.min(floor, depth) };
  if (!fitsPattern(text, from, from.run, by)) return null;
  // The longer a run is, the less surprising that it goes on.
  let price = length === 1 ? 1 : 0.4 * Math.min(1, 8 / length);
  // What is selected or pasted seldom starts inside a block and ends outside it.
  if (depth < floor && kind === "shift") price += 0.4;
  // At the margin a statement gives no sign of where it stood, and a header there seldom moved.
  if (by !== shift && kind !== "staircase")
    price += length === 1 && from.statement?.opens ? 3 : 0.7;
  return { run, price };
}
