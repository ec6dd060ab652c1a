// Lesson 18's search, run only near a fault, so that its time grows in step with the file.
import { BEAM, DOUBT } from "#earlier/18-mend-it";
import { FIRST, type Placement, type Text } from "./placement.ts";
import { asWritten, successors } from "./readings.ts";
import { isSamePosition } from "./scopes.ts";

/** How many statements above a fault its cause is looked for. */
const REACH = 40;

/** A search ends when its best reading has moved nothing for this many statements. */
const QUIET = 40;

/** A reading this far behind the best would need two more faults to catch up. */
const HOPELESS = 18;

/** Readings that will treat every later line alike keep their order, so only the best goes on. */
function merge(
  readings: Placement[],
  isAlike: (a: Placement, b: Placement) => boolean,
): Placement[] {
  const lowest = readings.reduce((least, { cost }) => Math.min(least, cost), Infinity);
  const ranked = readings
    .filter(({ cost }) => cost - lowest < HOPELESS)
    .sort((a, b) => a.cost - b.cost);
  const best: Placement[] = [];
  for (const reading of ranked) {
    if (best.length >= BEAM) break;
    const winner = best.find((each) => isAlike(each, reading));
    if (winner === undefined) best.push(reading);
    else if (reading.cost - winner.cost < DOUBT)
      winner.rivals = [...(winner.rivals ?? []), reading];
  }
  return best;
}

function haveOneFuture(a: Placement, b: Placement): boolean {
  return a.run?.shift === b.run?.shift && a.run?.kind === b.run?.kind && isSamePosition(a, b);
}

/** Searches from `start` to some way past the statement at `fault`. */
function searchAround(text: Text, start: Placement, fault: number): Placement {
  const last = text.statements.length;
  let readings = [start];
  let lastTrouble = fault;
  for (let index = start.index + 1; index <= Math.min(lastTrouble + QUIET, last); index++) {
    readings = merge(
      readings.flatMap((from) => successors(text, from)),
      haveOneFuture,
    );
    if (readings[0].by !== 0 || readings[0].leftFaulty) lastTrouble = index;
  }
  return merge(readings, () => true)[0];
}

/** The cheapest reading of the file. It gives up once that would cost `limit`. */
export function bestReading(text: Text, limit: number): Placement {
  let reading = FIRST;
  let settled = FIRST;
  while (reading.index < text.statements.length && reading.cost < limit) {
    const next = asWritten(text, reading);
    if (next !== null) {
      reading = next;
      continue;
    }
    const fault = reading.index + 1;
    while (reading !== settled && reading.before && reading.index >= fault - REACH) {
      reading = reading.before;
    }
    reading = searchAround(text, reading, fault);
    settled = reading;
  }
  return reading;
}
