// Decides which of a file's repairs to carry out, and checks that they did no harm.
import { type Faults, faultsOf, prepare } from "../analyser/faults.ts";
import { type Row, writeRows } from "../analyser/rows.ts";
import { isMixed, type Leads, move, normalise } from "./leads.ts";
import { type Plan, plansFor } from "./plan.ts";
import { hasOneMeaning } from "./safe.ts";
import { type FaultyStretch, sectionsOf } from "./stretches.ts";

/** New leading whitespace for the fault on `line`. */
export interface Repair {
  line: number;
  leads: Leads;
}

/** A source, what is wrong with it, and what might be done about that. */
export interface Draft extends Faults {
  rows: Row[];
  plans: Plan[];
}

/** One repair can settle a doubt near it, or bring a hidden fault to light. */
const MOST_ROUNDS = 10;

export function draftOf(rows: Row[], faults = faultsOf(prepare(writeRows(rows)))): Draft {
  return { ...faults, rows, plans: faults.mendable ? plansFor(rows) : [] };
}

/** For each line, by its number, the section of the statement that it is in or above. */
function sectionsByLine({ rows, statements }: Plan): number[] {
  const sections = [0];
  for (const { endLine, section } of statements) {
    while (sections.length <= endLine) sections.push(section);
  }
  while (sections.length <= rows.length) sections.push(sections[sections.length - 1]);
  return sections;
}

/** The repairs that the plans allow, and a test for the lines of the sections that stay faulty. */
function choose(
  plans: Plan[],
  guess: boolean,
  isSettled: boolean = plans.length === 1 && (guess || hasOneMeaning(plans[0])),
): [Repair[], (line: number) => boolean] {
  const [plan] = plans;
  const sectionOn = sectionsByLine(plan);
  const sections = (stretches: FaultyStretch[]): number[] =>
    stretches.flatMap((stretch) => sectionsOf(plan, stretch));
  // Whatever has left one place in doubt may also be what moved the lines near it.
  const barred = new Set(sections(guess ? [] : plan.stretches.filter(({ sure }) => !sure)));
  // Nor can a line be moved until the meaning of the whitespace around it is settled.
  for (const each of isSettled ? [] : plans) {
    for (const line of normalise(each).keys()) barred.add(sectionOn[line]);
  }
  const isTaken = (stretch: FaultyStretch): boolean =>
    (guess ? stretch.sure : stretch.safe) && !sections([stretch]).some((each) => barred.has(each));
  const faulty = new Set(sections(plan.stretches.filter((stretch) => !isTaken(stretch))));
  for (const { broken, section } of plan.statements) if (broken) faulty.add(section);
  const staysFaulty = (line: number): boolean => faulty.has(sectionOn[line]);
  // The margin of a paste is only a guess while a fault is left.
  if (plan.style.margin > 0 && (faulty.size > 0 || !isSettled)) return [[], staysFaulty];

  const moves = plan.stretches
    .filter(isTaken)
    .map((stretch) => ({ line: stretch.line, leads: move(plan, stretch.choices[0]) }));
  const rewritten = isSettled ? [...normalise(plan)] : [];
  if (rewritten.length === 0) return [moves, staysFaulty];
  // A mixture is the only evidence of how wide a tab was, so it is mended whole or not at all.
  if (isMixed(plan) && rewritten.some(([line]) => staysFaulty(line)))
    return choose(plans, guess, false);
  const leads = new Map([...rewritten, ...moves.flatMap((each) => [...each.leads])]);
  return [[{ line: rewritten[0][0], leads }], staysFaulty];
}

const listed = ({ diagnostics }: Faults): string =>
  diagnostics.map(({ line, message }) => line + message).join();

/** Carries out the safe repairs, and with `guess` the likeliest ones too. */
export function repair(start: Draft, guess: boolean): { draft: Draft; repairs: Repair[] } {
  let draft = start;
  let repairs: Repair[] = [];
  for (let round = 0; round < MOST_ROUNDS && draft.plans.length > 0; round++) {
    const [chosen, staysFaulty] = choose(draft.plans, guess);
    if (chosen.length === 0) break;
    const rows = [...draft.rows];
    for (const { leads } of chosen) {
      for (const [line, lead] of leads) rows[line - 1] = { ...rows[line - 1], lead };
    }
    const left = faultsOf(prepare(writeRows(rows)));
    const old = new Set(draft.diagnostics.map(({ line }) => line));
    if (!left.diagnostics.every(({ line }) => old.has(line) || staysFaulty(line))) break;
    // A mixture that Python accepts is no fault, and is not rewritten for the sake of another one.
    if (listed(left) === listed(draft)) break;
    draft = draftOf(rows, left);
    repairs = repairs.concat(chosen);
  }
  return { draft, repairs };
}
