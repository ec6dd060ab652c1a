// What is to be done to a file: in which style to read it, and what to move.
import { contenders, DOUBT } from "#earlier/18-mend-it";
import type { Row } from "../analyser/rows.ts";
import { cannotCompile } from "./evidence.ts";
import { FIRST, type Placement, pathTo, type Text } from "./placement.ts";
import { asWritten } from "./readings.ts";
import { widthAt } from "./scopes.ts";
import { bestReading } from "./search.ts";
import { readStatements } from "./statements.ts";
import { type FaultyStretch, stretchesOf } from "./stretches.ts";
import { stylesOf } from "./style.ts";

export interface Plan extends Text {
  stretches: FaultyStretch[];
}

/** The best reading of a file in one style. */
interface StyledReading {
  text: Text;
  path: Placement[];
  depths: number[];
  cost: number;
}

/** Python 2 took a tab to the next multiple of this, so it gave a mixture a meaning. */
const PYTHON_2_TAB = 8;

/** What counts for that meaning, against another that needs no slip either. */
const PYTHON_2_LEAD = 1.5;

function candidateOf(text: Text, last: Placement): StyledReading {
  const path = pathTo(last);
  const depths = path.map(({ scope }) => scope.stack.length);
  return { text, path, depths, cost: last.cost + text.style.cost };
}

/** The file as it stands, if it is valid in this style. */
function unmoved(text: Text): StyledReading[] {
  let last: Placement | null = FIRST;
  while (last !== null && last.index < text.statements.length) last = asWritten(text, last);
  return last === null ? [] : [candidateOf(text, last)];
}

function compiles({ path }: StyledReading): boolean {
  return !path.some(
    ({ statement, scope }) => statement !== null && cannotCompile(statement, scope),
  );
}

/** If Python 2 would have run the file, no line has slipped: only the width of a tab is open. */
function asPython2(texts: Text[]): StyledReading[] | null {
  const valid = texts.filter(({ style }) => style.margin === 0).flatMap(unmoved);
  const old = valid.find(({ text }) => text.style.tab === PYTHON_2_TAB);
  if (old === undefined) return null;
  const isOld = ({ depths }: StyledReading): boolean => depths.join() === old.depths.join();
  return contenders(
    valid.map((each) => (isOld(each) ? { ...each, cost: each.cost - PYTHON_2_LEAD } : each)),
  );
}

function searched(texts: Text[]): StyledReading[] {
  let limit = Number.POSITIVE_INFINITY;
  // The style whose blocks are most alike goes first, so that the others are soon given up.
  const candidates = texts
    .sort((a, b) => a.style.units.size - b.style.units.size)
    .map((text) => {
      const candidate = candidateOf(text, bestReading(text, limit - text.style.cost));
      limit = Math.min(limit, candidate.cost + DOUBT);
      return candidate;
    });
  return contenders(candidates);
}

function planOf({ text, path }: StyledReading): Plan {
  const { tab, usesTabs } = text.style;
  // Tabs cannot spell a width between two stops, and to add spaces would make a new mixture.
  const tabsSuffice = path.every(
    ({ scope, leftFaulty }) => leftFaulty || widthAt(scope) % tab === 0,
  );
  const style = { ...text.style, usesTabs: usesTabs && tabsSuffice };
  return { ...text, style, stretches: stretchesOf(text, path) };
}

/**
 * One plan for each way to read the whitespace that cannot be ruled out, best first. None, if the
 * lines cannot be told apart or measured, or if a paste would not compile at the margin.
 */
export function plansFor(rows: Row[]): Plan[] {
  const statements = readStatements(rows);
  const unsure = statements.some(({ problem, indent }) => problem !== null || indent !== "");
  if (unsure || statements.length === 0) return [];
  const texts = stylesOf(rows, statements).map((style) => ({ rows, statements, style }));
  const readings = (texts.length > 1 && asPython2(texts)) || searched(texts);
  const isFalsePaste = (each: StyledReading): boolean =>
    each.text.style.margin > 0 && !compiles(each);
  return readings.every(isFalsePaste) ? [] : readings.map(planOf);
}
