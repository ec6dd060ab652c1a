// A fault need not be a slip: a line may be missing, or have become a comment.
import { UNKNOWN } from "../analyser/blocks.ts";
import type { Row } from "../analyser/rows.ts";
import { OLD_HEADER } from "./damage.ts";
import { defines } from "./evidence.ts";
import { type Placement, type Text, writtenAt } from "./placement.ts";
import { type Position, place, widthAt } from "./scopes.ts";
import type { Statement } from "./statements.ts";
import { type Style, widthOf } from "./style.ts";

/** Where a statement stands if it is left alone, and what it costs to say that it should be. */
export type PricedPosition = [position: Position, price: number];

/** A fault that takes more than two slips to explain more likely has a cause that is no slip. */
const NO_SLIP = 21;

/** A missing line that has left no trace. It must cost more than the slip that looks just like it. */
const LOST_LINE = 13.5;

/** How many statements of a block are read for signs that it had a header. */
const BLOCK_READ = 10;

/** A call, an assignment or a short statement, behind a "#". */
const OLD_CODE =
  /^#+\s*(?:(?:await |return |raise )?[\w.]+\(.*\)$|[\w.[\]'"]+ ?[-+*/]?= ?\S|(?:pass|break|continue|return(?: \S+)?|import \S+)$)/;

/** Some editors put the "#" at the margin, and leave the line's indent behind it. */
function standsDeeper({ lead, text }: Row, header: number, style: Style): boolean {
  const behind = /^#+([ \t]*)/.exec(text)?.[1] ?? "";
  return widthOf(lead, style) > header || widthOf(lead + behind, style) > header + 1;
}

function priceOfLostBody(next: Statement, from: Placement, style: Style): number {
  // A header that is there twice has a line too many.
  if (next.text === from.statement?.text) return 1;
  if (next.comments.some(({ text }) => OLD_CODE.test(text))) return 1;
  if (next.comments.some((comment) => standsDeeper(comment, widthAt(from.scope), style))) return 5;
  if (["def", "class"].includes(next.keyword) && next.keyword === from.clause) return 8;
  return next.blanks > 0 && from.clause !== "class" ? 9 : LOST_LINE;
}

/** The first few statements of the block that the one at `index` would start. */
function blockAt({ statements, style }: Text, index: number): Statement[] {
  const widths = style.widths.slice(index, index + BLOCK_READ);
  const end = widths.findIndex((width) => width < widths[0]);
  return statements.slice(index, index + (end < 0 ? BLOCK_READ : end));
}

function priceOfLostHeader(block: Statement[], above: Statement | null): number {
  const [first] = block;
  if (first.comments.some(({ text }) => OLD_HEADER.test(text))) return 1;
  if (above?.text.startsWith("@") && !defines(first)) return 1;
  // A docstring has lost its definition, and a name from nowhere has lost its `for` or its `def`.
  const isOrphan = first.role === "string" && !above?.opens;
  return isOrphan || block.some(({ stranger }) => stranger) ? LOST_LINE - 6 : LOST_LINE;
}

/** Reads the next statement as the first of a block, under a header that is not there. */
function lostHeader(text: Text, from: Placement, width: number): PricedPosition {
  const block = blockAt(text, from.index + 1);
  const [first] = block;
  const { scope } = place(from, first, width - text.style.unit);
  let clause = UNKNOWN;
  if (scope.clause === "class" || (scope.outer === null && first.blanks > 0)) clause = "def";
  if (scope.clause !== "class" && block.some(({ role }) => role === "method")) clause = "class";
  const position = place({ scope, clause, statement: from.statement }, first, width);
  return [position, priceOfLostHeader(block, from.statement)];
}

/** The ways to leave the next statement alone. If it is `refused` there, there is at least one. */
export function waysToLeave(text: Text, from: Placement, refused: boolean): PricedPosition[] {
  const { statements, style } = text;
  const next = statements.at(from.index + 1) ?? null;
  const width = Math.max(writtenAt(text, from.index + 1), 0);
  const opens = from.statement?.opens ?? false;
  const deeper = width - widthAt(from.scope);
  if (next !== null && from.by === 0 && deeper === (opens ? 2 : 1) * style.unit) {
    return [lostHeader(text, from, width)];
  }
  if (!refused) return [];
  const lostBody = next !== null && from.by === 0 && opens && deeper <= 0;
  return [[place(from, next, width), lostBody ? priceOfLostBody(next, from, style) : NO_SLIP]];
}
