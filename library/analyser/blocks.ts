import type { LogicalLine } from "#earlier/09-logical-lines";
import { MARGIN, type Width } from "#earlier/10-indent-stack";

/** The clause of a block whose earlier lines were lost to an error. It suits any partner. */
export const UNKNOWN = "?";

/** An entry of the indent stack, with what the messages need to know about it. */
export interface Block {
  width: Width;
  /** The line of its header. */
  openerLine: number | undefined;
  /** The keyword of its latest statement, "" if that had none. */
  clause: string;
  clauseLine: number;
}

/** Python's customary indent. */
const CUSTOMARY_STEP = 4;

function unknownBlock(width: Width): Block {
  return { width, openerLine: undefined, clause: UNKNOWN, clauseLine: 0 };
}

/**
 * The blocks that are open, and how to go on after an error.
 *
 * A slip lies on the line that is reported or before it, so nothing up to there can be trusted.
 * The next line therefore starts a new stack, and outer blocks are added beneath it as lines
 * return to them. What is reported from then on is proved by the later lines alone.
 */
export class Blocks {
  /** The stack that lesson 10 pushes and pops. */
  stack: Width[] = [MARGIN];
  /** Follows `stack`, but only through lines that were accepted. */
  open: Block[] = [{ ...unknownBlock(MARGIN), clause: "" }];
  /** How much deeper than its header the latest block was. */
  step = CUSTOMARY_STEP;
  private readonly seen = new Set<number>();
  private lostWidths: number[] = [];

  top(): Block {
    return this.open[this.open.length - 1];
  }

  /** The width of each block that a line could join. */
  widths(): number[] {
    const known = this.open.map((block) => block.width.wide);
    return [...this.lostWidths.filter((wide) => wide < known[0]), ...known];
  }

  /** Brings `open` into line with `stack`, once a line has been accepted. */
  accept(line: LogicalLine, clause: string): void {
    const { open, stack } = this;
    while (open.length > stack.length) open.pop();
    const outer = this.top();
    if (open.length === stack.length) {
      outer.clause = clause;
      outer.clauseLine = line.line;
      return;
    }
    const width = stack[stack.length - 1];
    this.step = width.wide - outer.width.wide;
    this.seen.add(width.wide);
    open.push({ width, openerLine: outer.clauseLine, clause, clauseLine: line.line });
  }

  /** Starts again at `width`, after an error on a line that was `faulty` wide. */
  restart(width: Width, faulty: Width): void {
    this.lostWidths = this.widths();
    this.seen.add(faulty.wide);
    this.stack = [width];
    this.open = [unknownBlock(width)];
  }

  /** Lets a line return to a block that a restart forgot, if there is likely to have been one. */
  recall(width: Width): void {
    const { wide } = width;
    if (wide >= this.stack[0].wide) return;
    if (!this.seen.has(wide) && wide % this.step !== 0 && wide % CUSTOMARY_STEP !== 0) return;
    this.stack.unshift(width);
    this.open.unshift(unknownBlock(width));
  }
}
