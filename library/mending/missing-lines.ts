// A fault need not be a slip: a body may be missing, or have become a comment.
import type { Placement, Text } from "./placement.ts";
import { widthAt } from "./scopes.ts";
import { widthOf } from "./style.ts";

/** A fault that takes more than two slips to explain more likely has a cause that is no slip. */
const NO_SLIP = 21;

const LOST_BODY = { isComment: 5, beforeDefinition: 8, beforeBlank: 9, noTrace: 13.5 };

/** What it costs to say that the next statement is right at `width`, though it is refused there. */
export function priceOfLeaving(
  { statements, style }: Text,
  from: Placement,
  width: number,
): number {
  const next = statements.at(from.index + 1);
  const header = widthAt(from.scope);
  if (next === undefined || from.by !== 0 || !from.statement?.opens || width > header)
    return NO_SLIP;
  if (next.comments.some(({ lead }) => widthOf(lead, style) > header)) return LOST_BODY.isComment;
  const isSibling = ["def", "class"].includes(next.keyword) && next.keyword === from.clause;
  if (isSibling) return LOST_BODY.beforeDefinition;
  return next.blanks > 0 && from.clause !== "class" ? LOST_BODY.beforeBlank : LOST_BODY.noTrace;
}
