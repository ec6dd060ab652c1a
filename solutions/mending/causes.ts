// Python reports the line on which a fault shows. This finds the line on which it was made.

import { type Diagnostic, either } from "../analyser/diagnostic.ts";
import { faultsOf } from "../analyser/faults.ts";
import { readRows } from "../analyser/rows.ts";
import { count, describeLead, offeringFix, withHelp } from "../analyser/wording.ts";
import { isMixed } from "./leads.ts";
import type { Moves, Place } from "./places.ts";
import { type Plan, plansFor } from "./plan.ts";
import { blameTabs, contrast } from "./tabs.ts";

/** Nobody reads further, and the search costs far more than the check. */
const MOST_CAUSES = 100;

/** The search reads on for this many faults after those. */
const LOOKAHEAD = 10;

function describeMoves({ statements, style }: Plan, moves: Moves): string {
  const lines = [...moves.keys()].map((index) => statements[index].line);
  const [[index, width]] = moves;
  const size = (columns: number): string =>
    style.usesTabs && columns % style.tab === 0
      ? count(columns / style.tab, "tab")
      : count(columns, "space");
  const target = width + style.margin === 0 ? "the margin" : size(width + style.margin);
  if (lines.length === 1) return `line ${lines[0]} to ${target}`;
  const range = `lines ${lines[0]}-${lines.at(-1)}`;
  const by = width - style.widths[index];
  const together = [...moves].every(([at, to]) => to - style.widths[at] === by);
  if (together) return `${range} ${by > 0 ? "right" : "left"} by ${size(Math.abs(by))}`;
  return `${range}, the first to ${target}`;
}

/** "line 3 to the margin", "to 4 spaces". */
function namingLinesOnce(moves: string[]): string[] {
  const subject = /^line \d+ /.exec(moves[0])?.[0] ?? "";
  if (!moves.every((move) => move.startsWith(subject))) return moves;
  return moves.map((move, index) => (index === 0 ? move : move.slice(subject.length)));
}

function withCause(diagnostic: Diagnostic, plan: Plan, { choices }: Place): Diagnostic {
  const [best] = choices;
  if (best.size === 0) return diagnostic;
  const [first] = best.keys();
  const cause = plan.statements[first].line;
  const moves = choices.filter(({ size }) => size > 0).map((each) => describeMoves(plan, each));
  let remedy = offeringFix(`Move ${moves[0]}.`);
  if (choices.length > 1) {
    const others = moves.length > 1 ? "they give different blocks" : "a line may be missing";
    remedy = `Perhaps move ${either(namingLinesOnce(moves.slice(0, 3)))}; ${others}, so only you can say.`;
  }
  if (cause >= diagnostic.line) return withHelp(diagnostic, `${diagnostic.help} ${remedy}`);
  const lead = describeLead(plan.rows[cause - 1].lead);
  const blame = `The likely slip is on line ${cause}, which has ${lead}.`;
  return { ...withHelp(diagnostic, `${blame} ${remedy}`), causeLine: cause };
}

/** The lines on which the faults of one place can show: up to the statement after it. */
function reachOf({ statements, rows }: Plan, { from, to, fault }: Place): [number, number] {
  const lineOf = (index: number): number => statements[index]?.line ?? rows.length;
  return [Math.min(lineOf(from), rows.length - 1), lineOf(Math.max(to + 1, fault))];
}

/** A fault that no place accounts for goes away when the whitespace is written anew. */
function respelt(diagnostic: Diagnostic, plans: Plan[]): Diagnostic {
  if (plans.length > 1) return diagnostic;
  const { margin } = plans[0].style;
  if (diagnostic.message.endsWith("in the indentation")) {
    return withHelp(diagnostic, offeringFix(diagnostic.help));
  }
  if (margin === 0 || diagnostic.line !== plans[0].statements[0].line) return diagnostic;
  const help = offeringFix("The whole file is indented, as after a paste. Move it to the margin.");
  return withHelp(diagnostic, help);
}

/** Adds the likely cause to each diagnostic, and drops those that only repeat one slip. */
function withCauses(source: string, diagnostics: Diagnostic[]): Diagnostic[] {
  const early = diagnostics.slice(0, MOST_CAUSES);
  const unread = diagnostics.at(MOST_CAUSES + LOOKAHEAD);
  const plans = plansFor(readRows(unread ? source.split("\n", unread.line).join("\n") : source));
  if (plans.length === 0) return diagnostics;
  const [plan] = plans;
  const mixed = isMixed(plan);
  const blamed = new Set<Place | "mixture">();
  const explained = early.flatMap((diagnostic) => {
    const near = plan.places.filter((each) => {
      const [first, last] = reachOf(plan, each);
      return first <= diagnostic.line && diagnostic.line <= last;
    });
    const place = near.find((each) => !blamed.has(each)) ?? near.at(0);
    if (place === undefined && mixed && !diagnostic.message.endsWith("in the indentation")) {
      if (blamed.has("mixture")) return [];
      blamed.add("mixture");
      return [blameTabs(diagnostic, plans)];
    }
    if (place === undefined) return [respelt(diagnostic, plans)];
    if (blamed.has(place)) return isOneSlip(place) ? [] : [diagnostic];
    blamed.add(place);
    if (plans.length > 1) return [mixed ? blameTabs(diagnostic, plans) : diagnostic];
    const help = diagnostic.kind === "TabError" ? contrast(diagnostic, plan).help : diagnostic.help;
    return [withCause(withHelp(diagnostic, help), plan, place)];
  });
  const onlyMixture = blamed.size === 1 && blamed.has("mixture") && explained.length === 1;
  return onlyMixture ? explained : explained.concat(diagnostics.slice(MOST_CAUSES));
}

function isOneSlip({ choices, slips }: Place): boolean {
  return choices[0].size > 0 && slips === 1;
}

/** The faults of a prepared source, each with its cause. */
export function diagnose(source: string): Diagnostic[] {
  const { diagnostics, mendable } = faultsOf(source);
  return mendable ? withCauses(source, diagnostics) : diagnostics;
}
