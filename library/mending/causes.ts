// Python reports the line on which a fault shows. This finds the line on which it was made.
import type { Diagnostic } from "../analyser/diagnostic.ts";
import { type Faults, faultsOf } from "../analyser/faults.ts";
import { readRows } from "../analyser/rows.ts";
import { describeLead, offeringFix, withHelp } from "../analyser/wording.ts";
import { type Excerpt, excerptsAround, isShort } from "./excerpts.ts";
import { isJudgedWhole, isMixed } from "./leads.ts";
import type { Plan } from "./plan.ts";
import { remedyFor } from "./remedies.ts";
import { type Draft, draftOf, repair } from "./repair.ts";
import type { FaultyStretch } from "./stretches.ts";
import { blameTabs, contrast } from "./tabs.ts";

/** Nobody reads further, and the search costs far more than the check. */
const MOST_CAUSES = 100;

const LINE_NUMBER = /(?<=\blines? (?:\d+-)?)\d+/gi;

const STAIRCASE =
  "These lines make a staircase, as when an editor's auto-indent adds to each line of a paste.";
const LOST_HEADER = "Is a header, such as an 'if' or a 'def', missing above it?";

function withCause(diagnostic: Diagnostic, plan: Plan, stretch: FaultyStretch): Diagnostic {
  if (stretch.broken) return diagnostic;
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

/** Gives a function that names the command that mends a fault. Each is tried before it is named. */
function offerer(draft: Draft): (found: Diagnostic) => Diagnostic {
  const safe = repair(draft, false).draft;
  const [unsafe, unmended] = [safe, repair(safe, true).draft].map(
    ({ diagnostics }) => new Set(diagnostics.map(({ line }) => line)),
  );
  return (found) =>
    unmended.has(found.line)
      ? found
      : withHelp(found, offeringFix(found.help, unsafe.has(found.line)));
}

/** Adds the likely cause to each diagnostic, and drops those that only repeat one slip. */
function withCauses(source: string, faults: Faults, isExcerpt = false): Diagnostic[] {
  const draft = draftOf(readRows(source), faults);
  const { diagnostics, plans } = draft;
  if (plans.length === 0) return diagnostics;
  const [plan] = plans;
  const mixed = isMixed(plan);
  // An excerpt cannot say what `fix` will make of the whole.
  const canOffer = !isExcerpt || !isJudgedWhole(plan);
  const offer = canOffer ? offerer(draft) : (found: Diagnostic) => found;
  const brokenLines = new Set(
    plan.statements.flatMap(({ broken, line, endLine }) => (broken ? [line, endLine] : [])),
  );
  const blamed = new Set<FaultyStretch | "mixture">();
  const explained = diagnostics.slice(0, MOST_CAUSES).flatMap((diagnostic) => {
    if (brokenLines.has(diagnostic.causeLine ?? diagnostic.line)) return [diagnostic];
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
    if (plans.length > 1) return [offer(mixed ? blameTabs(diagnostic, plans) : diagnostic)];
    const help = diagnostic.kind === "TabError" ? contrast(diagnostic, plan).help : diagnostic.help;
    const found = withCause(withHelp(diagnostic, help), plan, stretch);
    return [stretch.sure ? offer(found) : found];
  });
  const onlyMixture = blamed.size === 1 && blamed.has("mixture") && explained.length === 1;
  return onlyMixture ? explained : explained.concat(diagnostics.slice(MOST_CAUSES));
}

/** The excerpt's faults by their lines in the source: each with its cause, or null if it repeats one. */
function causesIn({ text, skipped }: Excerpt): [number, Diagnostic | null][] {
  if (!isShort(text)) return [];
  const faults = faultsOf(text);
  const explained = withCauses(text, faults, true);
  return faults.diagnostics.map(({ line }) => {
    const found = explained.find((each) => each.line === line);
    if (found === undefined) return [line + skipped, null];
    const help = found.help.replace(LINE_NUMBER, (own) => String(Number(own) + skipped));
    const causeLine = found.causeLine && found.causeLine + skipped;
    return [line + skipped, { ...found, help, causeLine }];
  });
}

/** The faults of a prepared source, each with its cause. */
export function diagnose(source: string): Diagnostic[] {
  const faults = faultsOf(source);
  const { diagnostics } = faults;
  if (!faults.mendable) return diagnostics;
  // One mixture or one paste can give any number of faults, and is judged as a whole.
  const isWhole = diagnostics.some((each) => each.kind === "TabError" || hasFalseSpace(each));
  const isFew = isWhole || diagnostics.length <= MOST_CAUSES;
  if (isFew && isShort(source)) return withCauses(source, faults);
  const lines = diagnostics.slice(0, MOST_CAUSES).map(({ line }) => line);
  const causes = new Map([...excerptsAround(source, lines)].flatMap(causesIn));
  return diagnostics.flatMap((diagnostic, index) => {
    const found = index < MOST_CAUSES ? causes.get(diagnostic.line) : undefined;
    if (found === undefined) return [diagnostic];
    if (found === null) return [];
    const { help, causeLine } = found;
    return [{ ...diagnostic, help, ...(causeLine !== undefined && { causeLine }) }];
  });
}
