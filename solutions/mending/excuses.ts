// What it costs to say that a fault is no slip: a line is missing, or has become a comment.

import type { Row } from "../analyser/rows.ts";
import { LEAVES } from "./evidence.ts";
import type { Reading, Text } from "./readings.ts";
import { widthAt } from "./scopes.ts";
import { type Style, widthOf } from "./style.ts";

/** A fault that takes more than two slips to explain is more likely a line that is missing. */
const NO_SLIP = 19;

/** A call, an assignment or a short statement, behind a "#". */
const OLD_CODE =
  /^#+\s*(?:(?:await |return |raise )?[\w.]+\(.*\)$|[\w.[\]'"]+ ?[-+*/]?= ?\S|(?:pass|break|continue|return(?: \S+)?|import \S+)$)/;

/** Some editors put the "#" at the margin, and leave the line's indent behind it. */
function standsDeeper({ lead, text }: Row, header: number, style: Style): boolean {
  const behind = /^#+([ \t]*)/.exec(text)?.[1] ?? "";
  return widthOf(lead, style) > header || widthOf(lead + behind, style) > header + 1;
}

export function priceOfExcuse({ statements, style }: Text, from: Reading): number {
  const next = statements.at(from.index + 1);
  if (next === undefined || from.by !== 0) return NO_SLIP;
  const above = widthAt(from.scope);
  const isDeeper = style.widths[from.index + 1] > above;
  // A `return` that would cut off the lines below it has more likely lost its `if`.
  if (!from.statement?.opens) return isDeeper && LEAVES.has(next.word) ? 16 : NO_SLIP;
  if (isDeeper) return NO_SLIP;
  if (next.comments.some(({ text }) => OLD_CODE.test(text))) return 1;
  if (next.comments.some((comment) => standsDeeper(comment, above, style))) return 5;
  if (["def", "class"].includes(next.keyword) && next.keyword === from.clause) return 8;
  return next.blanks > 0 && from.clause !== "class" ? 9 : 14;
}
