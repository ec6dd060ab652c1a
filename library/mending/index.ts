import type { Diagnostic } from "../analyser/diagnostic.ts";
import { faultsOf, prepare } from "../analyser/faults.ts";
import { type Row, readRows } from "../analyser/rows.ts";
import { diagnose } from "./causes.ts";
import { excerptsAround, isShort } from "./excerpts.ts";
import { isJudgedWhole, type Leads, move, normalise } from "./leads.ts";
import type { Plan } from "./plan.ts";
import { type Draft, draftOf, repair } from "./repair.ts";

/** The leading whitespace of one physical line, before and after. */
export interface Change {
  line: number;
  before: string;
  after: string;
}

/** A place that was left alone, because repairs with different blocks are about as likely. */
export interface Doubt {
  line: number;
  /** The likeliest comes first. */
  choices: Change[][];
  /** There were too many choices to list. */
  more?: true;
}

/** The likeliest repair of the fault on `line`, which a person should read before it is made. */
export interface Suggestion {
  line: number;
  changes: Change[];
}

export interface FixOptions {
  /** Make the suggested repairs too. The default is false. */
  guess?: boolean;
}

export interface Fixed {
  source: string;
  changes: Change[];
  /** What `guess` would add to `changes`. */
  suggestions: Suggestion[];
  doubts: Doubt[];
  /** What `check` says of `source`. */
  diagnostics: Diagnostic[];
}

function changeOf(rows: Row[], line: number, lead: string): Change[] {
  const row = rows[line - 1];
  const prefix = row.prefix.replace("\ufeff", "");
  return lead === row.lead ? [] : [{ line, before: prefix + row.lead, after: prefix + lead }];
}

function changesOf(rows: Row[], leads: Leads): Change[] {
  return [...leads].sort(([a], [b]) => a - b).flatMap(([line, lead]) => changeOf(rows, line, lead));
}

function doubtsOf(plans: Plan[], rows: Row[]): Doubt[] {
  if (plans.length > 1) {
    const choices = plans.map((plan) => {
      const moves = plan.stretches.flatMap((stretch) => [...move(plan, stretch.choices[0])]);
      return changesOf(rows, new Map([...normalise(plan), ...moves]));
    });
    if (choices.some(({ length }) => length === 0)) return [];
    return [{ line: Math.min(...choices.map(([{ line }]) => line)), choices }];
  }
  return plans.flatMap((plan) => {
    // A paste's new widths count from its margin, so each choice must move all of it there.
    const toMargin = plan.style.margin > 0 ? normalise(plan) : [];
    return plan.stretches.flatMap(({ line, choices: all, more }) => {
      const choices = all
        .filter(({ size }) => size > 0)
        .map((moves) => changesOf(rows, new Map([...toMargin, ...move(plan, moves)])));
      return choices.length < 2 ? [] : [{ line, choices, ...(more && { more }) }];
    });
  });
}

type Repairs = Pick<Fixed, "changes" | "suggestions" | "doubts">;

function repairsOf(draft: Draft, guess: boolean): Repairs {
  const safe = repair(draft, false);
  const guessed = repair(safe.draft, true);
  const { rows, plans } = (guess ? guessed : safe).draft;
  return {
    changes: rows.flatMap(({ lead }, index) => changeOf(draft.rows, index + 1, lead)),
    suggestions: (guess ? [] : guessed.repairs)
      .map(({ line, leads }) => ({ line, changes: changesOf(rows, leads) }))
      .sort((a, b) => a.line - b.line),
    doubts: doubtsOf(plans, rows),
  };
}

/** Searches a long source only near its faults. Null if it has to be judged whole. */
function repairsNear(text: string, faults: Diagnostic[], guess: boolean): Repairs | null {
  const all: Repairs = { changes: [], suggestions: [], doubts: [] };
  for (const excerpt of excerptsAround(
    text,
    faults.map(({ line }) => line),
  )) {
    const draft = draftOf(readRows(excerpt.text));
    if (draft.plans.some(isJudgedWhole)) return null;
    const placed = <T extends { line: number }>(it: T): T => ({
      ...it,
      line: it.line + excerpt.skipped,
    });
    const { changes, suggestions, doubts } = repairsOf(draft, guess);
    // An excerpt's first line may be a header that was made up for it.
    if (excerpt.skipped > 0 && changes[0]?.line === 1) return null;
    for (const change of changes) all.changes.push(placed(change));
    for (const it of suggestions)
      all.suggestions.push(placed({ ...it, changes: it.changes.map(placed) }));
    for (const it of doubts)
      all.doubts.push(placed({ ...it, choices: it.choices.map((each) => each.map(placed)) }));
  }
  return all;
}

function withChanges(source: string, changes: Change[]): string {
  const lineEnd = /\r\n?|\n/g;
  lineEnd.lastIndex = source.startsWith("\ufeff") ? 1 : 0;
  let [mended, copied, at] = ["", 0, 1];
  for (const { line, before, after } of changes) {
    for (; at < line; at++) lineEnd.test(source);
    mended += source.slice(copied, lineEnd.lastIndex) + after;
    copied = lineEnd.lastIndex + before.length;
  }
  return mended + source.slice(copied);
}

/**
 * Mends a Python source's indentation where that is safe, and suggests other repairs. It changes
 * only leading whitespace outside strings, and nothing in a source that `check` accepts.
 */
export function fix(source: string, options: FixOptions = {}): Fixed {
  // `sources.map(fix)` passes an index here, and means no option by it.
  if (options === null || typeof options === "string" || typeof options === "boolean") {
    throw new TypeError("The options must be an object, such as { guess: true }.");
  }
  const { guess = false } = options;
  if (typeof guess !== "boolean") throw new TypeError("The option guess must be true or false.");
  const text = prepare(source);
  const faults = faultsOf(text);
  if (!faults.mendable) {
    return { source, changes: [], suggestions: [], doubts: [], diagnostics: faults.diagnostics };
  }
  const near = isShort(text) ? null : repairsNear(text, faults.diagnostics, guess);
  const repairs = near ?? repairsOf(draftOf(readRows(source), faults), guess);
  const mended = withChanges(source, repairs.changes);
  return { source: mended, ...repairs, diagnostics: diagnose(prepare(mended)) };
}
