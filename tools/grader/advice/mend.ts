// Looks for one small change that makes a learner's code pass.

import { linesReached } from "../explain/exercise.ts";
import type { ValueComparison } from "../explain/failure.ts";
import type { Statement } from "./coverage.ts";
import { type CodeEdit, type EditRule, editsOf, withEdits } from "./edits.ts";
import { EXTRAS } from "./extras.ts";
import { mixUps } from "./mix-ups.ts";
import { NEAR_MISSES } from "./near-misses.ts";
import { firstFault, mends, type OwnResults } from "./results.ts";
import { CALL_TRAPS } from "./traps/calls.ts";
import { COLLECTION_TRAPS } from "./traps/collections.ts";
import { OPERATOR_TRAPS } from "./traps/operators.ts";
import type { LoadVersion } from "./trials.ts";

const TRAPS = [...CALL_TRAPS, ...COLLECTION_TRAPS, ...OPERATOR_TRAPS];

/** Of each kind. An edit takes some milliseconds to try, and the learner is waiting. */
const MOST_EDITS = 60;

/** A line this long is the same as the solution's only if it is right, or was given. */
const TELLING_LENGTH = 14;

interface Texts {
  written: string;
  /** The same with its loops guarded. Edits and statements have their places in this. */
  source: string;
  solution: string;
}

export interface Mender {
  /** One of JavaScript's traps, without which the first failure would not have happened. */
  trap(): CodeEdit | undefined;
  /** A token to change, code to delete or statements to exchange, after which the step passes. */
  nearMiss(statements: Statement[], comparison?: ValueComparison): CodeEdit | undefined;
}

export function menderOf(
  { written, source, solution }: Texts,
  load: LoadVersion,
  results: OwnResults,
  isSpent: () => boolean,
): Mender {
  const known = new Set(solution.split("\n").map((line) => line.trim()));
  const lines = written.split("\n").map((line) => line.trim());
  const called = firstFault(results.failed[0])?.call?.name ?? "";
  const reached = linesReached(called, written);
  const isSuspect = ({ line }: CodeEdit): boolean =>
    reached[line - 1] && (lines[line - 1].length < TELLING_LENGTH || !known.has(lines[line - 1]));
  const suspects = (rules: EditRule[]): CodeEdit[] => editsOf(source, rules).filter(isSuspect);

  const helps = (edits: CodeEdit[], reach: Parameters<typeof mends>[2]): boolean =>
    mends(load(withEdits(source, edits)), results, reach);
  // With nothing passing yet, code that does nothing at all might pass a step's first test.
  const enough = results.passedInStep.length > 0 ? "first failure" : "whole step";
  const endsFailure = (...edits: CodeEdit[]): boolean => helps(edits, enough);
  const passesStep = (edit: CodeEdit): boolean => helps([edit], "whole step");

  /** An edit may help only because it disables code that should not be there. */
  function orExtra(edit: CodeEdit | undefined, extras: EditRule[]): CodeEdit | undefined {
    if (!edit) return undefined;
    const all = suspects(extras);
    const extra = all.find((it) => it.line === edit.line && passesStep(it));
    if (!extra) return edit;
    // If a later line of that code is enough to take out, the slip is there.
    return all.find((it) => it.line > extra.line && it.to <= extra.to && passesStep(it)) ?? extra;
  }

  /** The same trap may have been fallen into twice. Gives the first place that matters. */
  function repeated(edits: CodeEdit[]): CodeEdit | undefined {
    const groups = TRAPS.map((rule) => edits.filter((edit) => edit.rule === rule));
    const group = groups.find((each) => each.length > 1 && !isSpent() && endsFailure(...each));
    return group?.find((edit) => !endsFailure(...group.filter((other) => other !== edit)));
  }

  /** Code that the failing test does not run cannot mend it, and code that often works seldom does. */
  function firstOf(rules: EditRule[], statements: Statement[]): CodeEdit | undefined {
    const placed = suspects(rules).map((edit) => {
      const around = statements.findLast(({ from, to }) => from <= edit.at && edit.at < to);
      return { edit, fails: around?.fails ?? true, passes: around?.passes ?? 0 };
    });
    const run = placed.filter(({ fails }) => fails);
    const likeliest = run.toSorted((a, b) => a.passes - b.passes).slice(0, MOST_EDITS);
    return run
      .filter((each) => likeliest.includes(each))
      .map(({ edit }) => edit)
      .find((edit) => !isSpent() && (edit.rule.isSure ? endsFailure(edit) : passesStep(edit)));
  }

  return {
    trap() {
      const edits = suspects(TRAPS).slice(0, MOST_EDITS);
      const whole = EXTRAS.filter(
        ({ node }) => node === "CallExpression" || node === "IfStatement",
      );
      return orExtra(
        edits.find((edit) => !isSpent() && endsFailure(edit)) ?? repeated(edits),
        whole,
      );
    },
    nearMiss: (statements, comparison) =>
      orExtra(firstOf(NEAR_MISSES, statements), EXTRAS) ??
      firstOf(EXTRAS, statements) ??
      firstOf(mixUps(comparison, solution), statements),
  };
}
