// Looks for one small change that makes a learner's code pass.

import { guardLoops } from "../run/loops.ts";
import { type Edit, type EditRule, editsOf, withEdits } from "./edits.ts";
import { type Evidence, firstFault, mends } from "./evidence.ts";
import { EXTRAS } from "./extras.ts";
import { NEAR_MISSES } from "./near-misses.ts";
import { TRAPS } from "./traps.ts";
import type { LoadVersion } from "./trials.ts";

/** Of each kind. An edit takes some milliseconds to try, and the learner is waiting. */
const MOST_EDITS = 60;

/** On a slow machine the search gives up, so that there is still time for plainer advice. */
const PATIENCE_MS = 2500;

/** A line this long is the same as the solution's only if it is right, or was given. */
const TELLING_LENGTH = 14;

export interface Mender {
  /** One of JavaScript's traps, without which the first failure would not have happened. */
  trap(): Edit | undefined;
  /** A token to change, or code to delete, after which the whole step passes. */
  nearMiss(): Edit | undefined;
}

/** The lines of the function of this name and of all that it mentions, and any outside a function. */
function linesReached(name: string, source: string): boolean[] {
  const parts = source.split(/^(?=(?:export )?(?:function|class|const|let)\b)/m);
  const names = parts.map((part) => /^(?:export )?\w+\*? (\w+)/.exec(part)?.[1]);
  const reached = new Set(names.includes(name) ? [name] : names);
  for (const each of reached) {
    for (const word of parts[names.indexOf(each)]?.match(/\w+/g) ?? []) reached.add(word);
  }
  return parts.flatMap((part, at) => part.split(/(?<=\n)/).map(() => reached.has(names[at])));
}

export function menderOf(
  written: string,
  solution: string,
  load: LoadVersion,
  evidence: Evidence,
): Mender {
  const source = guardLoops(written, "");
  const known = new Set(solution.split("\n").map((line) => line.trim()));
  const lines = written.split("\n").map((line) => line.trim());
  const called = firstFault(evidence.failed[0])?.call?.name ?? "";
  const reached = linesReached(called, written);
  const isSuspect = ({ line }: Edit): boolean =>
    reached[line - 1] && (lines[line - 1].length < TELLING_LENGTH || !known.has(lines[line - 1]));
  const suspects = (rules: EditRule[]): Edit[] => editsOf(source, rules).filter(isSuspect);

  const deadline = Date.now() + PATIENCE_MS;
  const helps = (edits: Edit[], reach: Parameters<typeof mends>[2]): boolean =>
    Date.now() < deadline && mends(load(withEdits(source, edits)), evidence, reach);
  const endsFailure = (...edits: Edit[]): boolean => helps(edits, "first failure");
  const passesStep = (edit: Edit): boolean => helps([edit], "whole step");

  /** An edit may help only because it disables code that should not be there. */
  const orExtra = (edit: Edit | undefined, extras: EditRule[]): Edit | undefined =>
    edit && (suspects(extras).find((it) => it.line === edit.line && passesStep(it)) ?? edit);

  /** The same trap may have been fallen into twice. Gives the first place that matters. */
  function repeated(edits: Edit[]): Edit | undefined {
    const groups = TRAPS.map((rule) => edits.filter((edit) => edit.rule === rule));
    const group = groups.find((each) => each.length > 1 && endsFailure(...each));
    return group?.find((edit) => !endsFailure(...group.filter((other) => other !== edit)));
  }

  return {
    trap() {
      const edits = suspects(TRAPS).slice(0, MOST_EDITS);
      const whole = EXTRAS.filter(({ node }) => node === "CallExpression" || node === "IfStatement");
      return orExtra(edits.find((edit) => endsFailure(edit)) ?? repeated(edits), whole);
    },
    nearMiss: () =>
      orExtra(suspects(NEAR_MISSES).slice(0, MOST_EDITS).find(passesStep), EXTRAS) ??
      suspects(EXTRAS).slice(0, MOST_EDITS).find(passesStep),
  };
}
