// What it costs to put a statement in a place, whatever slip took it away from there.
import { costOf } from "#earlier/18-mend-it";
import type { Alignment } from "./alignments.ts";
import { evidenceAgainst } from "./evidence.ts";
import type { Placement, Run, Text } from "./placement.ts";
import { type Scope, widthAt } from "./scopes.ts";
import type { Style } from "./style.ts";

/** Is a block this much deeper than its header against both the file's unit and its habits? */
export function isOddBlock(deeper: number, { unit, units }: Style): boolean {
  const isHabit = (units.get(deeper) ?? 0) > 2 + (units.get(unit) ?? 0) / 4;
  return deeper !== 0 && deeper !== unit && !isHabit;
}

/** The more blocks keep to the file's unit, the odder one that does not. */
function priceOfBlock(deeper: number, style: Style): number {
  const price = costOf({ written: 0, by: 0, above: 0, deeper }, style.unit);
  if (!isOddBlock(deeper, style)) return price / 5;
  return price + Math.min(Math.log1p(style.units.get(style.unit) ?? 0), 3);
}

export function priceOfPosition(
  { statements, style }: Text,
  from: Placement,
  scope: Scope,
): number {
  const statement = statements.at(from.index + 1);
  if (statement === undefined) return 0;
  const width = widthAt(scope);
  const deeper = Math.max(width - widthAt(from.scope), 0);
  // A repair should not put a line between the file's usual widths.
  const isBetween = width !== style.widths[from.index + 1] && width % style.unit !== 0;
  return (
    (isBetween ? 2 : 0) + priceOfBlock(deeper, style) + evidenceAgainst(statement, scope, from)
  );
}

/** A comment or a later line that lines up with a moved statement as it was written may have slipped with it. */
export function priceOfAlignments(
  alignments: Alignment[],
  written: number,
  by: number,
  run: Run | null,
): number {
  let price = 0;
  for (const { width, weight } of alignments) {
    if (width === written + by) price += by === 0 ? 0 : 0.3;
    else if (width === written) price += run?.length === 1 ? 1.5 : 0.5;
    else price += weight;
  }
  return price;
}
