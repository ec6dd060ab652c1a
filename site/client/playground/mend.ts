import { either } from "../../../library/analyser/diagnostic.ts";
import { count, describeLead } from "../../../library/analyser/wording.ts";
import type { Change, Doubt, Fixed } from "../../../library/mending/index.ts";

/** By a line that sets it apart from the other choices, where it has one. */
function describeChoice(changes: Change[], _: number, choices: Change[][]): string {
  const isOwn = ({ line, after }: Change): boolean =>
    choices.every(
      (other) => other === changes || !other.some((it) => it.line === line && it.after === after),
    );
  const { line, after } = changes.find(isOwn) ?? changes[0];
  const more = changes.length > 1 ? ` (${count(changes.length, "line")} move)` : "";
  return `${describeLead(after)} on line ${line}${more}`;
}

function describeDoubt({ line, choices }: Doubt): string {
  const options = either([...new Set(choices.slice(0, 3).map(describeChoice))]);
  return `Line ${line} is left alone, as its repairs mean different things: ${options}.`;
}

/** What "Mend it" did, and what it left. */
export function describeFix({ changes, doubts, diagnostics }: Fixed): string {
  if (changes.length + diagnostics.length === 0) return "There is nothing to mend.";
  const lines = changes.length === 1 ? `line ${changes[0].line}` : `${changes.length} lines`;
  const done = changes.length > 0 ? [`Mended ${lines}. Undo brings the old text back.`] : [];
  if (doubts.length > 0) done.push(describeDoubt(doubts[0]));
  else if (diagnostics.length > 0) done.push(`Line ${diagnostics[0].line} needs mending by hand.`);
  return done.join(" ");
}
