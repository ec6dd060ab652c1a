// The ways in which a reading can go on by one statement.
import { accepts, propose } from "#earlier/18-mend-it";
import { type Alignment, alignmentsOf } from "./alignments.ts";
import { priceOfLeaving } from "./missing-lines.ts";
import { NO_RIVALS, type Placement, type Run, type Text, writtenAt } from "./placement.ts";
import { priceOfAlignments, priceOfPosition } from "./prices.ts";
import { continueRun, type PricedRun, startRuns } from "./runs.ts";
import { isSamePosition, type Position, place, widthAt } from "./scopes.ts";

/** A reading this far behind the best would need two more faults to catch up. */
export const HOPELESS = 18;

function extend(
  before: Placement,
  { scope, clause, statement }: Position,
  by: number,
  run: Run | null,
  price: number,
): Placement {
  const index = before.index + 1;
  const cost = before.cost + price;
  return {
    scope,
    clause,
    statement,
    before,
    index,
    by,
    run,
    cost,
    leftFaulty: false,
    rivals: NO_RIVALS,
  };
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

/** An opening, with the runs that could start there. */
interface Target extends Opening {
  starts: PricedRun[];
}

function targetAt(text: Text, from: Placement, width: number): Target | null {
  const opening = openingAt(text, from, width);
  if (opening === null) return null;
  const { position, price } = opening;
  const by = width - writtenAt(text, from.index + 1);
  const starts = startRuns(text, from, by, position.scope.stack.length - 1);
  return { position, width, price, starts };
}

/** Many readings have the same blocks open, and differ only in the slip that they blame. */
function targetFinder(text: Text, written: number): (from: Placement) => Target[] {
  const known: { from: Placement; targets: Target[] }[] = [];
  return (from) => {
    const alike = known.find((each) => isSamePosition(each.from, from));
    if (alike) return alike.targets;
    const targets = propose(from.scope.stack, from.statement, written, text.style.unit)
      .map((width) => targetAt(text, from, width))
      .filter((target) => target !== null);
    known.push({ from, targets });
    return targets;
  };
}

/** The ways to go on by one statement, from readings that have all come as far. */
export function successors(text: Text, readings: Placement[]): Placement[] {
  const { index, statement } = readings[0];
  const written = writtenAt(text, index + 1);
  const alignments = alignmentsAfter(text, readings[0]);
  const atEnd = index + 1 === text.statements.length;
  const targetsOf = targetFinder(text, written);
  const longer: Placement[] = [];
  let lowest = Infinity;

  function add(from: Placement, target: Target, { run, price }: PricedRun): void {
    const by = target.width - written;
    const total = target.price + price + priceOfAlignments(alignments, written, by, run);
    lowest = Math.min(lowest, from.cost + total);
    if (from.cost + total - lowest >= HOPELESS) return;
    longer.push(extend(from, target.position, by, run, total));
  }

  function moveTo(from: Placement, target: Target): void {
    for (const start of target.starts) add(from, target, start);
    const depth = target.position.scope.stack.length - 1;
    const continued = atEnd ? null : continueRun(text, from, target.width - written, depth);
    if (continued !== null) add(from, target, continued);
  }

  for (const from of readings) {
    const targets = targetsOf(from);
    for (const target of targets) moveTo(from, target);
    // A block keeps its own unit when it is shifted with its header.
    const shifted = written + (from.run?.shift ?? 0);
    const isNew =
      statement?.opens &&
      shifted > widthAt(from.scope) &&
      targets.every(({ width }) => width !== shifted);
    const own = isNew ? targetAt(text, from, shifted) : null;
    if (own !== null) moveTo(from, own);
    if (targets.some(({ width }) => width === written)) continue;
    const width = Math.max(written, 0);
    const position = place(from, text.statements[index + 1] ?? null, width);
    const left = extend(from, position, 0, null, priceOfLeaving(text, from, width));
    longer.push({ ...left, leftFaulty: true });
  }
  return longer;
}
