// Python reports the line on which a fault shows. This finds the line on which it was made.
import type { Diagnostic } from "../analyser/diagnostic.ts";
import { faultsOf } from "../analyser/faults.ts";
import { readRows } from "../analyser/rows.ts";
import { describeLead, offeringFix, withHelp } from "../analyser/wording.ts";
import { isMixed } from "./leads.ts";
import { type Plan, plansFor } from "./plan.ts";
import { remedyFor } from "./remedies.ts";
import { repair } from "./repair.ts";
import type { FaultyStretch } from "./stretches.ts";
import { blameTabs, contrast } from "./tabs.ts";

/** Nobody reads further, and the search costs far more than the check. */
const MOST_CAUSES = 100;

/** The search reads on for this many faults after those. */
const LOOKAHEAD = 10;

const STAIRCASE =
  "These lines make a staircase, as when an editor's auto-indent adds to each line of a paste.";
const LOST_HEADER = "Is a header, such as an 'if' or a 'def', missing above it?";

function withCause(diagnostic: Diagnostic, plan: Plan, stretch: FaultyStretch): Diagnostic {
  if (stretch.damage) return withHelp(diagnostic, `${diagnostic.help} ${stretch.damage}`);
  const [first] = stretch.choices[0].keys();
  if (first === undefined) {
    const tooDeep = diagnostic.message === "unexpected indent" && stretch.fault > 0;
    return tooDeep ? withHelp(diagnostic, `${diagnostic.help} ${LOST_HEADER}`) : diagnostic;
  }
  const cause = plan.statements[first].line;
  const remedy = `${stretch.staircase ? `${STAIRCASE} ` : ""}${remedyFor(plan, stretch)}`;
  if (cause >= diagnostic.line) return withHelp(diagnostic, `${diagnostic.help} ${remedy}`);
  const lead = describeLead(plan.rows[cause - 1].lead);
  const blame = `The likely slip is on line ${cause}, which has ${lead}.`;
  return { ...withHelp(diagnostic, `${blame} ${remedy}`), causeLine: cause };
}

/** The faults of a stretch can show as far down as the statement after it. */
function reaches(
  { statements, rows }: Plan,
  { from, to, fault }: FaultyStretch,
  line: number,
): boolean {
  const lineOf = (index: number): number => statements[index]?.line ?? rows.length;
  return Math.min(lineOf(from), rows.length - 1) <= line && line <= lineOf(Math.max(to + 1, fault));
}

function isOneSlip({ choices, slips }: FaultyStretch): boolean {
  return choices[0].size > 0 && slips === 1;
}

function hasFalseSpace({ message }: Diagnostic): boolean {
  return message.endsWith("in the indentation");
}

/** Adds the likely cause to each diagnostic, and drops those that only repeat one slip. */
function withCauses(diagnostics: Diagnostic[], plans: Plan[], left: Diagnostic[]): Diagnostic[] {
  const [plan] = plans;
  const mixed = isMixed(plan);
  const unmended = new Set(left.map(({ line }) => line));
  const offer = (found: Diagnostic): Diagnostic =>
    unmended.has(found.line) ? found : withHelp(found, offeringFix(found.help));
  const blamed = new Set<FaultyStretch | "mixture">();
  const explained = diagnostics.slice(0, MOST_CAUSES).flatMap((diagnostic) => {
    const near = plan.stretches.filter((each) => reaches(plan, each, diagnostic.line));
    const stretch = near.find((each) => !blamed.has(each)) ?? near.at(0);
    // A fault that no stretch accounts for goes away when the whitespace is written anew.
    if (stretch === undefined) {
      if (hasFalseSpace(diagnostic)) return [offer(diagnostic)];
      if (mixed && blamed.has("mixture")) return [];
      if (mixed) {
        blamed.add("mixture");
        return [offer(blameTabs(diagnostic, plans))];
      }
      const isPaste = plans.length === 1 && plan.style.margin > 0;
      if (!isPaste || diagnostic.line !== plan.statements[0].line) return [diagnostic];
      const help = "The whole file is indented, as after a paste. Move it to the margin.";
      return [offer(withHelp(diagnostic, help))];
    }
    if (blamed.has(stretch)) return isOneSlip(stretch) ? [] : [diagnostic];
    blamed.add(stretch);
    if (plans.length > 1) return [mixed ? blameTabs(diagnostic, plans) : diagnostic];
    const help = diagnostic.kind === "TabError" ? contrast(diagnostic, plan).help : diagnostic.help;
    const found = withCause(withHelp(diagnostic, help), plan, stretch);
    return [stretch.sure ? offer(found) : found];
  });
  const onlyMixture = blamed.size === 1 && blamed.has("mixture") && explained.length === 1;
  return onlyMixture ? explained : explained.concat(diagnostics.slice(MOST_CAUSES));
}

/** The faults of a prepared source, each with its cause. `fix` is tried before it is offered. */
export function diagnose(source: string): Diagnostic[] {
  const { diagnostics, mendable } = faultsOf(source);
  if (!mendable) return diagnostics;
  // One mixture or one paste can give any number of faults, and is judged as a whole.
  const isWhole = diagnostics.some((each) => each.kind === "TabError" || hasFalseSpace(each));
  const unread = isWhole ? undefined : diagnostics.at(MOST_CAUSES + LOOKAHEAD);
  const plans = plansFor(readRows(unread ? source.split("\n", unread.line).join("\n") : source));
  if (plans.length === 0) return diagnostics;
  const repaired = unread ? null : repair(plans, diagnostics);
  return withCauses(diagnostics, plans, repaired?.diagnostics ?? diagnostics);
}
