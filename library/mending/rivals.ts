// The readings that came close to the best one, and where they part from it.
import { DOUBT } from "#earlier/18-mend-it";
import type { Placement } from "./placement.ts";

/** Each is the index of a statement. */
interface Detour {
  /** Where it parts from the best reading, and where it last differs, if it ever does. */
  from: number;
  to: number;
  /** Does it give any statement another depth? */
  differs: boolean;
}

export interface Rival extends Detour {
  last: Placement;
  behind: number;
}

/** To leave a fault is a meaning of its own, whatever depth it gives the line. */
export function depthOf({ scope, leftFaulty }: Placement): number {
  return leftFaulty ? -1 : scope.stack.length;
}

const NONE: Detour = { from: Infinity, to: -1, differs: false };

function extend({ from, to, differs }: Detour, own: Placement, best: Placement): Detour {
  const alike = own.by === best.by && own.leftFaulty === best.leftFaulty;
  const slipped = own.run !== null || best.run !== null || !alike;
  return {
    from: Math.min(from, own.index),
    to: slipped ? own.index : to,
    differs: differs || depthOf(own) !== depthOf(best),
  };
}

/** Many rivals may branch off one long detour, so each placement of it is walked only once. */
export function rivalsOf(path: Placement[]): Rival[] {
  const known = new Map<Placement, Detour>();
  const found: Rival[] = [];
  const waiting = path
    .filter(({ rivals }) => rivals !== undefined)
    .map((winner) => ({ winner, behind: 0 }));
  for (const { winner, behind: winnerBehind } of waiting) {
    for (const last of winner.rivals ?? []) {
      const behind = winnerBehind + last.cost - winner.cost;
      if (behind >= DOUBT) continue;
      const fresh: Placement[] = [];
      let at = last;
      for (; at.before !== null && at !== path[at.index] && !known.has(at); at = at.before) {
        fresh.push(at);
      }
      let detour = known.get(at) ?? NONE;
      for (const own of fresh.reverse()) {
        detour = extend(detour, own, path[own.index]);
        known.set(own, detour);
      }
      if (detour.to >= 0) found.push({ last, behind, ...detour });
      // A rival with the best reading's meaning can hide one with another.
      if (!detour.differs) for (const own of fresh) waiting.push({ winner: own, behind });
    }
  }
  return found;
}

export function placementsOf({ last, from, to }: Rival): Placement[] {
  const placements: Placement[] = [];
  for (let at = last; at.before !== null && at.index >= from; at = at.before) {
    if (at.index <= to) placements.push(at);
  }
  return placements;
}
