import type { Diagnostic } from "../analyser/diagnostic.ts";
import { faultsOf, prepare } from "../analyser/faults.ts";
import { type Row, readRows, writeRows } from "../analyser/rows.ts";
import { diagnose } from "./causes.ts";
import type { Leads } from "./leads.ts";
import { plansFor } from "./plan.ts";
import { repairOf } from "./repair.ts";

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

/** One repair can settle a doubt near it, so the work is repeated until nothing changes. */
const MOST_ROUNDS = 6;

function changeOf(rows: Row[], line: number, lead: string): Change[] {
  const row = rows[line - 1];
  const prefix = row.prefix.replace("\ufeff", "");
  return lead === row.lead ? [] : [{ line, before: prefix + row.lead, after: prefix + lead }];
}

function changesOf(rows: Row[], leads: Leads): Change[] {
  return [...leads].sort(([a], [b]) => a - b).flatMap(([line, lead]) => changeOf(rows, line, lead));
}

/** `source` is mendable. */
function mend(source: string): Omit<Fixed, "diagnostics"> {
  const original = readRows(source);
  const rows = [...original];
  let mended = source;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const mendable = round === 0 || faultsOf(prepare(mended)).mendable;
    const { sure, open } = repairOf(mendable ? plansFor(rows) : []);
    for (const [line, lead] of sure) rows[line - 1] = { ...rows[line - 1], lead };
    const before = mended;
    mended = writeRows(rows);
    if (mended === before) {
      const doubts = open.map(({ line, choices }) => ({
        line,
        choices: choices.map((leads) => changesOf(rows, leads)),
      }));
      const changes = rows.flatMap(({ lead }, index) => changeOf(original, index + 1, lead));
      return { source: mended, changes, doubts };
    }
  }
  // Repairs that keep undoing each other are not to be trusted.
  return { source, changes: [], doubts: [] };
}

/**
 * Mends a Python source's indentation, where one repair is clearly the likeliest. It changes only
 * leading whitespace outside strings, and nothing in a source that `check` accepts.
 */
export function fix(source: string): Fixed {
  const { diagnostics, mendable } = faultsOf(prepare(source));
  if (!mendable) return { source, changes: [], doubts: [], diagnostics };
  const mended = mend(source);
  return { ...mended, diagnostics: diagnose(prepare(mended.source)) };
}
