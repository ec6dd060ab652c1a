// Decides what of a file's plans is safe to carry out, and checks that it did no harm.
import type { Diagnostic } from "../analyser/diagnostic.ts";
import { type Faults, faultsOf, prepare } from "../analyser/faults.ts";
import { type Row, writeRows } from "../analyser/rows.ts";
import { isMixed, type Leads, move, normalise } from "./leads.ts";
import type { Plan } from "./plan.ts";

/** A source after a repair, and what is still wrong with it. */
export interface Repaired extends Faults {
  rows: Row[];
}

/** A fault that is left alone, and the ways to mend it. */
export interface Tie {
  line: number;
  choices: Leads[];
}

/** Everything that a plan would do, if it took the first choice at each of these stretches. */
function leadsOf(plan: Plan, stretches = plan.stretches): Leads {
  const leads = normalise(plan);
  for (const { choices } of stretches) {
    for (const [line, lead] of move(plan, choices[0])) leads.set(line, lead);
  }
  return leads;
}

/**
 * Carries out what is sure, if that mends a fault and brings no new one. A mixture of tabs and
 * spaces is the only evidence of how wide a tab was, so it is mended whole or not at all. So is a
 * shifted paste, whose margin is only a guess while a fault is left.
 */
export function repair(plans: Plan[], faults: Diagnostic[]): Repaired | null {
  if (plans.length !== 1) return null;
  const [plan] = plans;
  // What has spoiled one stretch in an unknown way may have spoiled the others.
  if (plan.stretches.some(({ explained }) => !explained)) return null;
  const leads = leadsOf(
    plan,
    plan.stretches.filter(({ sure }) => sure),
  );
  if (leads.size === 0) return null;
  const rows = [...plan.rows];
  for (const [line, lead] of leads) rows[line - 1] = { ...rows[line - 1], lead };
  const left = faultsOf(prepare(writeRows(rows)));
  const nameOf = ({ line, message }: Diagnostic): string => `${line} ${message}`;
  const allowed = new Set(isMixed(plan) || plan.style.margin > 0 ? [] : faults.map(nameOf));
  const isBetter =
    left.diagnostics.length < faults.length &&
    left.diagnostics.every((fault) => allowed.has(nameOf(fault)));
  return isBetter ? { ...left, rows } : null;
}

export function tiesOf(plans: Plan[]): Tie[] {
  if (plans.length === 0) return [];
  const [plan] = plans;
  if (plans.length > 1) {
    const isChange = ([line, lead]: [number, string]): boolean => lead !== plan.rows[line - 1].lead;
    const choices = plans.map((each) => new Map([...leadsOf(each)].filter(isChange)));
    const lines = choices.flatMap((leads) => [...leads.keys()]);
    const line = lines.reduce((a, b) => Math.min(a, b), plan.rows.length);
    return choices.every(({ size }) => size > 0) ? [{ line, choices }] : [];
  }
  // A paste's new widths count from its margin, so each choice must move all of it there.
  const toMargin = plan.style.margin > 0 ? normalise(plan) : [];
  return plan.stretches.flatMap(({ fault, choices }) => {
    const repairs = choices
      .filter(({ size }) => size > 0)
      .map((moves) => new Map([...toMargin, ...move(plan, moves)]));
    const { line } = plan.statements[Math.min(fault, plan.statements.length - 1)];
    return repairs.length < 2 ? [] : [{ line, choices: repairs }];
  });
}
