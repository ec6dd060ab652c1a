import type { Order } from "../../library/dates/spelling.ts";
import type { CellRepair } from "./rewrite.ts";

const EXCHANGED: Record<Order, Order> = { ymd: "ydm", ydm: "ymd", dmy: "mdy", mdy: "dmy" };

/** One date that fits only the other order may be a slip of the hand. */
const FEWEST_SIGNS = 2;

/**
 * Notices a column whose months and days have changed places. Its dates up to the 12th look valid
 * and are wrong, so only the later ones can tell.
 */
export class OrderCheck {
  private readonly order: Order;
  /** For each column, how many dates fit only the order in use, and how many only the other. */
  private readonly columns = new Map<string, { fitting: number; against: number }>();

  constructor(order: Order = "ymd") {
    this.order = order;
  }

  add({ column, spelling }: CellRepair): void {
    if (spelling?.order !== this.order) return;
    const { date } = spelling;
    if (date.month > 12 === date.day > 12) return;
    let signs = this.columns.get(column);
    if (signs === undefined) {
      signs = { fitting: 0, against: 0 };
      this.columns.set(column, signs);
    }
    if (date.day > 12) signs.fitting += 1;
    else if (date.month <= 31 && date.day > 0) signs.against += 1;
  }

  /** Each suspect column, with what to say of it. */
  suspects(): [column: string, warning: string][] {
    const other = EXCHANGED[this.order];
    return [...this.columns]
      .filter(([, { fitting, against }]) => against >= FEWEST_SIGNS && against > fitting)
      .map(([column, { against }]) => [
        column,
        `looks like another order: ${against} dates have a day where the month should be. If so, those ` +
          `that passed as valid are wrong too. Run it again on the original, with --order ${other}.`,
      ]);
  }
}
