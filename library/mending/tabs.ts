// The help for a file that mixes tabs with spaces.

import { type Diagnostic, either } from "../analyser/diagnostic.ts";
import { describeLead, withHelp } from "../analyser/wording.ts";
import type { Plan } from "./plan.ts";

function remedy(plans: Plan[]): string {
  const { tab, usesTabs } = plans[0].style;
  const tabs = [...new Set(plans.map(({ style }) => style.tab))];
  if (tabs.length > 1) {
    return (
      `Use only ${usesTabs ? "tabs" : "spaces"}. A tab could stand for ${either(tabs)} columns ` +
      "here, which give different blocks, so only you can say."
    );
  }
  const change = usesTabs
    ? `Replace every ${tab} spaces of an indent with a tab`
    : `Replace each tab with spaces, up to the next multiple of ${tab}`;
  return `${change}.`;
}

/** Names the faulty line and the nearest above it that is indented in another way. */
export function contrast(diagnostic: Diagnostic, { rows, statements, style }: Plan): Diagnostic {
  const leadOn = (line: number): string => rows[line - 1].lead;
  const charactersOn = (line: number): string => [...new Set(leadOn(line))].sort().join("");
  const lines = statements.map(({ line }) => line).filter((line) => leadOn(line) !== "");
  const own = lines.findLast((line) => line <= diagnostic.line) ?? lines[0];
  const unlike = lines.filter((line) => charactersOn(line) !== charactersOn(own));
  const other = unlike.findLast((line) => line < own) ?? unlike.at(0);
  const where =
    other === undefined ? "" : ` where line ${other} has ${describeLead(leadOn(other))}`;
  const help = `Line ${own} has ${describeLead(leadOn(own))}${where}.`;
  const foreign = (line: number): boolean => (style.usesTabs ? /[^\t]/ : /\t/).test(leadOn(line));
  const cause = foreign(own) ? own : other;
  const blamed = withHelp(diagnostic, help);
  return cause !== undefined && cause < diagnostic.line ? { ...blamed, causeLine: cause } : blamed;
}

export function blameTabs(diagnostic: Diagnostic, plans: Plan[]): Diagnostic {
  const blamed = contrast(diagnostic, plans[0]);
  return withHelp(blamed, `${blamed.help} ${remedy(plans)}`);
}
