// What is to be done to a file: in which style to read it, and what to move.
import { contenders, DOUBT } from "../18-mend-it.ts";
import type { Row } from "../analyser/rows.ts";
import { type Place, pathTo, placesOf } from "./places.ts";
import type { Text } from "./readings.ts";
import { bestReading } from "./search.ts";
import { readStatements } from "./statements.ts";
import { stylesOf } from "./style.ts";

export interface Plan extends Text {
  places: Place[];
}

/**
 * One plan for each way to read the whitespace that cannot be ruled out, best first. None, if the
 * lines cannot be told apart or measured.
 */
export function plansFor(rows: Row[]): Plan[] {
  const statements = readStatements(rows);
  const unsure = statements.some(({ problem, indent }) => problem !== null || indent !== "");
  if (unsure || statements.length === 0) return [];
  let limit = Number.POSITIVE_INFINITY;
  // The style whose blocks are most alike goes first, so that the others are soon given up.
  const styles = stylesOf(rows, statements).sort((a, b) => a.steps.size - b.steps.size);
  const guesses = styles.map((style) => {
    const text = { rows, statements, style };
    const reading = bestReading(text, limit - style.cost);
    const cost = reading.cost + style.cost;
    limit = Math.min(limit, cost + DOUBT);
    const path = pathTo(reading);
    return { text, path, cost, depths: path.map(({ scope }) => scope.stack.length) };
  });
  return contenders(guesses).map(({ text, path }) => ({ ...text, places: placesOf(text, path) }));
}
