// The ways in which a reading can go on by one statement.
import { accepts, propose } from "#earlier/18-mend-it";
import { type Alignment, alignmentsOf } from "./alignments.ts";
import { priceOfLeaving } from "./missing-lines.ts";
import { type Placement, type Run, type Text, writtenAt } from "./placement.ts";
import { priceOfAlignments, priceOfPosition } from "./prices.ts";
import { continueRun, startRuns } from "./runs.ts";
import { type Position, place } from "./scopes.ts";

function extend(
  before: Placement,
  { scope, clause, statement }: Position,
  by: number,
  run: Run | null,
  price: number,
): Placement {
  const [index, cost] = [before.index + 1, before.cost + price];
  return { scope, clause, statement, before, index, by, run, cost, leftFaulty: false };
}

/** A place where the next statement can stand, and what it costs there. */
interface Opening {
  position: Position;
  width: number;
  price: number;
}

function openingAt(text: Text, from: Placement, width: number): Opening | null {
  const statement = text.statements[from.index + 1] ?? null;
  const position = place(from, statement, width);
  if (!position.fits || (statement === null && width !== 0)) return null;
  return { position, width, price: priceOfPosition(text, from, position.scope) };
}

function alignmentsAfter({ statements, rows, style }: Text, { index }: Placement): Alignment[] {
  return index + 1 < statements.length ? alignmentsOf(statements[index + 1], rows, style) : [];
}

/** The placement that leaves the next statement where it is, if the analyser would accept that. */
export function asWritten(text: Text, from: Placement): Placement | null {
  const written = writtenAt(text, from.index + 1);
  if (!accepts(from.scope.stack, from.statement, written)) return null;
  const opening = openingAt(text, from, written);
  if (opening === null) return null;
  const price = opening.price + priceOfAlignments(alignmentsAfter(text, from), written, 0, null);
  return extend(from, opening.position, 0, null, price);
}

/** The ways in which a reading can go on by one statement. There is always at least one. */
export function successors(text: Text, from: Placement): Placement[] {
  const statement = text.statements.at(from.index + 1) ?? null;
  const written = writtenAt(text, from.index + 1);
  const alignments = alignmentsAfter(text, from);
  const openings = propose(from.scope.stack, from.statement, written, text.style.unit)
    .map((width) => openingAt(text, from, width))
    .filter((opening) => opening !== null);
  const longer = openings.flatMap(({ position, width, price }) => {
    const [by, depth] = [width - written, position.scope.stack.length - 1];
    const continued = statement && continueRun(text, from, by, depth);
    return [...startRuns(text, from, by, depth), ...(continued ? [continued] : [])].map((slip) => {
      const total = price + slip.price + priceOfAlignments(alignments, written, by, slip.run);
      return extend(from, position, by, slip.run, total);
    });
  });
  if (openings.some(({ width }) => width === written)) return longer;
  const width = Math.max(written, 0);
  const left = extend(
    from,
    place(from, statement, width),
    0,
    null,
    priceOfLeaving(text, from, width),
  );
  return [...longer, { ...left, leftFaulty: true }];
}
