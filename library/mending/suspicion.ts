// A slip can leave valid code. Where a repair has such code beside it, more went wrong than it mends.
import { damageAt, fragmentTest } from "./damage.ts";
import { evidenceAgainst } from "./evidence.ts";
import type { Placement, Text } from "./placement.ts";
import { isOddBlock } from "./prices.ts";
import { widthAt } from "./scopes.ts";
import type { FaultyStretch } from "./stretches.ts";
import type { Style } from "./style.ts";

/** How many statements on each side of a repair are looked at. */
const NEAR = 8;

/** As much as code that is never reached. */
const GLARING = 7;

/** In a file with fewer blocks than this, an odd one is no surprise. */
const FEW_BLOCKS = 5;

function looksWrong({ statement, scope, before, leftFaulty }: Placement, style: Style): boolean {
  if (statement === null || before === null || leftFaulty) return false;
  if (evidenceAgainst(statement, scope, before) >= GLARING) return true;
  const deeper = Math.max(widthAt(scope) - widthAt(before.scope), 0);
  return (style.units.get(style.unit) ?? 0) >= FEW_BLOCKS && isOddBlock(deeper, style);
}

/** The stretches, of which none is sure that has damage in it, or a suspect statement near it. */
export function withSuspicion(
  stretches: FaultyStretch[],
  path: Placement[],
  text: Text,
): FaultyStretch[] {
  const isFragment = fragmentTest(text.statements);
  const accounted = path.map(() => false);
  for (const { from, to } of stretches) accounted.fill(true, from, to + 1);
  // The best reading moves a statement that shows no fault only on strong evidence.
  const isSuspect = (each: Placement): boolean =>
    (each.by !== 0 && !accounted[each.index]) || looksWrong(each, text.style);
  return stretches.map((stretch) => {
    const moved = path.slice(stretch.from, stretch.to + 1).filter(({ by }) => by !== 0);
    const damage = damageAt(text, moved, isFragment);
    if (damage !== null) {
      return { ...stretch, damage, choices: [new Map()], explained: false, sure: false };
    }
    const near = path.slice(Math.max(stretch.from - NEAR, 0), stretch.to + NEAR + 1);
    return stretch.sure && near.some(isSuspect) ? { ...stretch, sure: false } : stretch;
  });
}
