import type { Diagnostic } from "../analyser/diagnostic.ts";
import { faultsOf, prepare } from "../analyser/faults.ts";
import { type Row, readRows, writeRows } from "../analyser/rows.ts";
import { diagnose } from "./causes.ts";
import type { Leads } from "./leads.ts";
import { plansFor } from "./plan.ts";
import { type Repaired, repair, tiesOf } from "./repair.ts";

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
}

export interface Fixed {
  source: string;
  changes: Change[];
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

/**
 * Mends a Python source's indentation, where one repair is clearly the likeliest. It changes only
 * leading whitespace outside strings, and nothing in a source that `check` accepts.
 */
export function fix(source: string): Fixed {
  const faults = faultsOf(prepare(source));
  if (!faults.mendable) return { source, changes: [], doubts: [], diagnostics: faults.diagnostics };
  const original = readRows(source);
  let now: Repaired = { ...faults, rows: original };
  let plans = plansFor(original);
  // One repair can settle a doubt near it. Each leaves fewer faults, so this ends.
  for (let next = repair(plans, now.diagnostics); next; next = repair(plans, now.diagnostics)) {
    now = next;
    plans = now.mendable ? plansFor(now.rows) : [];
  }
  const { rows } = now;
  const mended = writeRows(rows);
  return {
    source: mended,
    changes: rows.flatMap(({ lead }, index) => changeOf(original, index + 1, lead)),
    doubts: tiesOf(plans).map(({ line, choices }) => ({
      line,
      choices: choices.map((leads) => changesOf(rows, leads)),
    })),
    diagnostics: now.mendable ? diagnose(prepare(mended)) : now.diagnostics,
  };
}
