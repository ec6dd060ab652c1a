// Weighs the best reading of a stretch against its rivals.
import { contenders, type Guess } from "#earlier/18-mend-it";
import { cannotCompile, lacksClass } from "./evidence.ts";
import type { Placement } from "./placement.ts";
import { isOddBlock } from "./prices.ts";
import { depthOf, placementsOf, type Rival } from "./rivals.ts";
import { widthAt } from "./scopes.ts";
import type { Style } from "./style.ts";

export interface Choices {
  /** One reading for each meaning that cannot be ruled out, best first. */
  readings: Placement[][];
  /** There is one meaning, and it makes sound code. */
  sure: boolean;
  /** There were too many readings to list. */
  more: boolean;
}

interface Option extends Guess {
  placements: Placement[];
}

/** One rival is enough to refuse, and nobody would choose among more than these. */
const MOST_RIVALS = 5;

/** A repair must blame a slip, and make no code that cannot compile or is out of style. */
function isSound({ leftFaulty, by, before, statement, scope }: Placement, style: Style): boolean {
  if (leftFaulty) return false;
  if (statement === null || before === null || (by === 0 && before.by === 0)) return true;
  if (by !== 0 && (cannotCompile(statement, scope) || lacksClass(statement, scope))) return false;
  return !isOddBlock(Math.max(widthAt(scope) - widthAt(before.scope), 0), style);
}

export function choicesOf(best: Placement[], rivals: Rival[], style: Style): Choices {
  const ranked = rivals.toSorted((a, b) => a.behind - b.behind);
  const closest = (differs: boolean): Rival[] =>
    ranked.filter((rival) => rival.differs === differs).slice(0, MOST_RIVALS);
  const options = [null, ...closest(true), ...closest(false)].map((rival): Option => {
    const placements = [...best];
    for (const own of rival ? placementsOf(rival) : []) placements[own.index - best[0].index] = own;
    return { placements, depths: placements.map(depthOf), cost: rival?.behind ?? 0 };
  });
  const readings = contenders(options).map(({ placements }) => placements);
  const sure = readings.length === 1 && best.every((each) => isSound(each, style));
  return { readings, sure, more: ranked.filter(({ differs }) => differs).length > MOST_RIVALS };
}
