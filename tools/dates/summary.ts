import { printable } from "../terminal/whitespace.ts";
import type { Batch, CellRepair } from "./rewrite.ts";

const SHOWN_LENGTH = 60;

/** Enough of a value to recognise it by, and nothing that could steer a terminal. */
function excerpt(text: string): string {
  return printable(text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}…` : text);
}

function complaint({ row, column, old, spelling, repair }: CellRepair): string {
  const name = /^\d+$/.test(column) ? `column ${column}` : excerpt(column);
  const place = column === "" ? `Row ${row}` : `Row ${row}, ${name}`;
  const what = spelling ? `left "${excerpt(old)}" as it is` : `cannot read "${excerpt(old)}"`;
  return `${place}: ${what}: ${repair.reason}.`;
}

/** Counts what became of the values, and names those that were left as they were. */
export class Summary {
  /** How many values are unreadable or in doubt. */
  left = 0;
  private readonly counts = { valid: 0, repaired: 0, blanked: 0, unreadable: 0, empty: 0 };
  private readonly short = { count: 0, first: 0 };
  private readonly mostNamed: number;
  private readonly isTable: boolean;

  constructor(mostNamed: number, isTable: boolean) {
    this.mostNamed = mostNamed;
    this.isTable = isTable;
  }

  /** Returns a line for each value that was left. */
  add({ repairs, short }: Batch): string {
    this.short.first ||= short[0] ?? 0;
    this.short.count += short.length;
    let complaints = "";
    for (const judged of repairs) {
      const { status } = judged.repair;
      const isInDoubt = status === "unreadable" && judged.spelling !== null;
      if (!isInDoubt) this.counts[status] += 1;
      if (status !== "unreadable" || ++this.left > this.mostNamed) continue;
      const mayBeHeader = !this.isTable && judged.row === 1 && !isInDoubt;
      const advice = mayBeHeader ? " If this is CSV or JSON Lines, use --column NAME." : "";
      complaints += `${complaint(judged)}${advice}\n`;
    }
    return complaints;
  }

  /** A tally changes nothing, so its summary says what a repair would do. */
  describe(isTally: boolean): string {
    const { valid, repaired, blanked, unreadable, empty } = this.counts;
    const would = isTally ? "would be " : "";
    const parts = [
      `${valid} valid`,
      `${repaired} ${would}repaired`,
      `${blanked} ${would}blanked`,
      `${unreadable} unreadable`,
      ...(this.left > unreadable ? [`${this.left - unreadable} in doubt`] : []),
      ...(empty > 0 ? [`${empty} empty`] : []),
    ];
    const unnamed = this.left - this.mostNamed;
    const more = unnamed > 0 ? `And ${unnamed} more. To list them all, add 2> FILE.\n` : "";
    const { count, first } = this.short;
    const rows = count === 1 ? `Row ${first} has` : `Row ${first} and ${count - 1} more have`;
    const missed = count > 0 ? `${rows} too few cells, so a date may have been missed.\n` : "";
    return `${more}${missed}${parts.join(", ")}\n`;
  }
}
