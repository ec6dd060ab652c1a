// Looks for one of JavaScript's traps, or for code that does harm, by trying the tests without it.
// It tries no other operator, name or number: such a change can make up for a slip elsewhere.

import { type CodeEdit, type EditRule, editsOf } from "./edits.ts";
import { EXTRAS } from "./extras.ts";
import { CALL_TRAPS } from "./traps/calls.ts";
import { COLLECTION_TRAPS } from "./traps/collections.ts";
import { OPERATOR_TRAPS } from "./traps/operators.ts";

const TRAPS = [...CALL_TRAPS, ...COLLECTION_TRAPS, ...OPERATOR_TRAPS];

/** Of each kind. An edit takes some milliseconds to try, and the learner is waiting. */
const MOST_EDITS = 150;

export interface EditSearch {
  /** The learner's code, with its loops guarded. */
  source: string;
  /** Whether the slip may be on this line. */
  isSuspect(line: number): boolean;
  endsFailure(edits: CodeEdit[]): boolean;
  passesStep(edit: CodeEdit): boolean;
}

const suspects = ({ source, isSuspect }: EditSearch, rules: EditRule[]): CodeEdit[] =>
  editsOf(source, rules)
    .filter(({ line }) => isSuspect(line))
    .slice(0, MOST_EDITS);

/** The same trap may have been fallen into twice. Gives the first place that matters. */
function repeated(edits: CodeEdit[], { endsFailure }: EditSearch): CodeEdit | undefined {
  const groups = TRAPS.map((rule) => edits.filter((edit) => edit.rule === rule));
  const group = groups.find((each) => each.length > 1 && endsFailure(each));
  return group?.find((edit) => !endsFailure(group.filter((other) => other !== edit)));
}

/** A trap without which the first failure would not have happened. */
export function findTrap(search: EditSearch): CodeEdit | undefined {
  const edits = suspects(search, TRAPS);
  const trap = edits.find((edit) => search.endsFailure([edit])) ?? repeated(edits, search);
  // It may help only because it disables code that should not be there.
  const whole = EXTRAS.filter(({ node }) => node === "CallExpression" || node === "IfStatement");
  const onItsLine = { ...search, isSuspect: (line: number): boolean => line === trap?.line };
  return trap && (suspects(onItsLine, whole).find(search.passesStep) ?? trap);
}

/** Code without which the whole step passes. */
export function findExtra(search: EditSearch): CodeEdit | undefined {
  const edits = suspects(search, EXTRAS);
  const extra = edits.find(search.passesStep);
  // If a later line of that code is enough to take out, the slip is there.
  const within = edits.filter(({ line, to }) => extra && line > extra.line && to <= extra.to);
  return within.find(search.passesStep) ?? extra;
}
