// The ways in which a reading can go on by one statement.
import { accepts, propose } from "../18-mend-it.ts";
import { excusesFor } from "./excuses.ts";
import { type Placement, type Run, type Text, writtenAt } from "./placement.ts";
import { priceOfPosition, priceOfWitnesses } from "./prices.ts";
import { continueRun, startRuns } from "./runs.ts";
import { type Position, place, widthAt } from "./scopes.ts";
import { type Witness, witnessesOf } from "./witnesses.ts";

function extend(
  before: Placement,
  { scope, clause, statement }: Position,
  by: number,
  run: Run | null,
  price: number,
): Placement {
  const index = before.index + 1;
  const cost = before.cost + price;
  return { scope, clause, statement, before, index, by, run, cost, excused: false, rivals: [] };
}

/** A place where the next statement can stand, and what it costs there. */
interface Opening {
  position: Position;
  width: number;
  price: number;
}

function openingAt(text: Text, from: Placement, width: number): Opening[] {
  const statement = text.statements[from.index + 1] ?? null;
  const position = place(from, statement, width);
  if (!position.fits || (statement === null && width !== 0)) return [];
  return [{ position, width, price: priceOfPosition(text, from, position.scope) }];
}

function witnessesAfter({ statements, rows, style }: Text, { index }: Placement): Witness[] {
  return index + 1 < statements.length ? witnessesOf(statements[index + 1], rows, style) : [];
}

/** The placement that leaves the next statement where it is, if the analyser would accept that. */
export function asWritten(text: Text, from: Placement): Placement | null {
  const written = writtenAt(text, from.index + 1);
  if (!accepts(from.scope.stack, from.statement, written)) return null;
  const [opening] = openingAt(text, from, written);
  if (opening === undefined) return null;
  const price = opening.price + priceOfWitnesses(witnessesAfter(text, from), written, 0, null);
  return extend(from, opening.position, 0, null, price);
}

/** Every way to go on by one statement, from readings that have all come as far. */
export function successors(text: Text, readings: Placement[]): Placement[] {
  const { index, statement } = readings[0];
  const written = writtenAt(text, index + 1);
  const witnesses = witnessesAfter(text, readings[0]);
  const atEnd = index + 1 === text.statements.length;
  // Many readings have the same blocks open, and differ only in the slip that they blame.
  const known = new Map<string, Opening[]>();
  const longer: Placement[] = [];
  for (const from of readings) {
    const key = from.scope.key + from.clause;
    const openings =
      known.get(key) ??
      propose(from.scope.stack, statement, written, text.style.unit).flatMap((width) =>
        openingAt(text, from, width),
      );
    known.set(key, openings);
    // A block keeps its own unit when it is shifted with its header.
    const shifted = written + (from.run?.shift ?? 0);
    const isNew =
      statement?.opens &&
      shifted > widthAt(from.scope) &&
      openings.every(({ width }) => width !== shifted);
    for (const { position, width, price } of isNew
      ? [...openings, ...openingAt(text, from, shifted)]
      : openings) {
      const by = width - written;
      const depth = position.scope.stack.length - 1;
      const runs = startRuns(text, from, by, depth);
      if (!atEnd) runs.push(...continueRun(text, from, by, depth));
      for (const [run, slip] of runs) {
        const total = price + slip + priceOfWitnesses(witnesses, written, by, run);
        longer.push(extend(from, position, by, run, total));
      }
    }
    const refused = openings.every(({ width }) => width !== written);
    for (const [position, price] of excusesFor(text, from, refused)) {
      longer.push({ ...extend(from, position, 0, null, price), excused: true });
    }
  }
  return longer;
}
