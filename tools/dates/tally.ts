import { byFrequency, formatDate } from "../../solutions/13-spot-invalid-dates.ts";
import { formatTable } from "../terminal/table.ts";
import { printable } from "../terminal/whitespace.ts";
import type { CellRepair } from "./rewrite.ts";

/** A stream cannot be tallied in fixed memory without some limit. */
const MOST_VALUES = 1_000_000;

/**
 * Lesson 13's tally, for a stream: every date that would be repaired or blanked, or is in doubt.
 * Spellings and times of one date count together.
 */
export class Tally {
  private readonly counts = new Map<string, number>();
  private readonly mostValues: number;
  private uncounted = 0;

  constructor(mostValues: number = MOST_VALUES) {
    this.mostValues = mostValues;
  }

  add(repairs: CellRepair[]): void {
    for (const { old, spelling, repair } of repairs) {
      if (repair.status === "valid" || (spelling === null && repair.status !== "blanked")) continue;
      const value = spelling ? formatDate(spelling.date) : printable(old.trim());
      const count = this.counts.get(value) ?? 0;
      if (count === 0 && this.counts.size === this.mostValues) this.uncounted += 1;
      else this.counts.set(value, count + 1);
    }
  }

  format(): string {
    const rows = byFrequency(this.counts).map(({ value, count }) => ({ count, value }));
    if (this.uncounted > 0) rows.push({ count: this.uncounted, value: "(others)" });
    return rows.length === 0 ? "" : `${formatTable(rows)}\n`;
  }
}
