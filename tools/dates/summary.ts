import { printable } from "../terminal/whitespace.ts";
import type { DatesRequest } from "./arguments.ts";
import { CalendarCheck } from "./calendar-check.ts";
import { OrderCheck } from "./order-check.ts";
import type { Batch, CellRepair } from "./rewrite.ts";

const SHOWN_LENGTH = 60;

/** Enough of a value to recognise it by, and nothing that could steer a terminal. */
function excerpt(text: string): string {
  return printable(text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}…` : text);
}

function complaint({ row, column, old, repair }: CellRepair, isTable: boolean): string {
  const name = /^\d+$/.test(column) ? `column ${column}` : excerpt(column);
  const place = column === "" ? `Row ${row}` : `Row ${row}, ${name}`;
  const advice =
    column === "" && row === 1 && !isTable
      ? " If this is CSV or JSON Lines, use --column NAME."
      : "";
  return `${place}: cannot read "${excerpt(old)}": ${repair.reason}.${advice}\n`;
}

/** Counts what became of the values, and names those that could not be read. */
export class Summary {
  readonly counts = { valid: 0, repaired: 0, blanked: 0, unreadable: 0, empty: 0 };
  private readonly mostNamed: number;
  private readonly isTable: boolean;
  private readonly ragged = { count: 0, first: 0 };
  private readonly orderCheck: OrderCheck;
  private readonly calendarCheck = new CalendarCheck();

  constructor(mostNamed: number, { columns, settings }: DatesRequest) {
    this.isTable = columns.length > 0;
    this.orderCheck = new OrderCheck(settings.order);
    this.mostNamed = mostNamed;
  }

  /** Returns a line for each unreadable value. */
  add({ repairs, ragged }: Batch): string {
    this.ragged.first ||= ragged[0] ?? 0;
    this.ragged.count += ragged.length;
    let complaints = "";
    for (const judged of repairs) {
      this.orderCheck.add(judged);
      this.calendarCheck.add(judged);
      const { status } = judged.repair;
      const count = ++this.counts[status];
      if (status === "unreadable" && count <= this.mostNamed)
        complaints += complaint(judged, this.isTable);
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
      ...(empty > 0 ? [`${empty} empty`] : []),
    ];
    const unnamed = unreadable - this.mostNamed;
    const more = unnamed > 0 ? `And ${unnamed} more. To list them all, add 2> FILE.\n` : "";
    const suspects = [...this.orderCheck.suspects(), ...this.calendarCheck.suspects()];
    const warnings = suspects.map(([column, warning]) => {
      const subject = column === "" ? "the input" : `column "${excerpt(column)}"`;
      return `Warning: ${subject} ${warning}\n`;
    });
    return `${more}${this.describeRagged()}${warnings.join("")}${parts.join(", ")}\n`;
  }

  private describeRagged(): string {
    const { count, first } = this.ragged;
    if (count === 0) return "";
    const rows = count === 1 ? `Row ${first} has` : `Row ${first} and ${count - 1} more have`;
    return `${rows} too few or too many cells, so a date may have been missed.\n`;
  }
}
