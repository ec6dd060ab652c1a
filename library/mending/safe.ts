// Which repairs need no reader: those that keep the blocks that a reader already sees, where no lost
// or moved line could explain the fault. A lost line leaves the same bytes as a slip of a whole
// level, so no weight of evidence makes such a slip safe to undo.
import { accepts } from "#earlier/18-mend-it";
import { cannotCompile, lacksClass } from "./evidence.ts";
import type { Placement, Text } from "./placement.ts";
import { place, TOP } from "./scopes.ts";
import { defines, type Statement } from "./statements.ts";
import { EM_WIDTHS, widthOf } from "./style.ts";

/** What a tab may stand for: a space, a usual width, or a whole indent that was typed as one tab. */
const TAB_WIDTHS = [1, 2, 3, 4, 8, 12, 16];

/** A selection from the top of a file seldom has more statements than this, unless it has all. */
const SHORT_RUN = 7;

/** So few statements, with no block among them, may be a body and not a file. */
const SHORT_BODY = 3;

/** A line that was broken at a space leaves its second piece one column in. */
const PIECES = [
  /^(?:[-+=,%&|^<>/]|\*+ |\.[^.\d]|(?:and|or|in|is|as)\b|[([][^()[\]]*[)\]]$)/,
  /(?:[-+=%&|^<>/]|\b(?:and|or|not|in|is|as|if|else|import|del|assert)|^from [\w.]+)$/,
  /^(?!print\b).*,$/s,
];

/** Is the statement one column off its level, with no other account of that column? */
export function isOneColumnOff(
  { by, before, index, scope }: Placement,
  { statements, style }: Text,
): boolean {
  if (Math.abs(by) !== 1 || before === null) return false;
  // Where a block can be one column deep, that column may be all that is left of a lost header.
  if (by < 0 && style.units.has(1)) return false;
  const beside = statements.slice(Math.max(index - 1, 0), index + 2);
  if (beside.some(({ text }) => PIECES.some((piece) => piece.test(text)))) return false;
  const written = style.widths[index];
  const { blanks, opens } = statements[index];
  // A web page shows any indent as one space, so such a line may never have left the block above.
  const leavesBlock = scope.outer === null && before.scope.outer !== null && before.by === 0;
  if (leavesBlock && blanks === 0 && !opens) return false;
  return before.scope.stack.every(
    (level) => level === written + by || Math.abs(level - written) > 2,
  );
}

/** The blocks that these widths give, and how many statements cannot be right where they then stand. */
function appearance(statements: Statement[], widths: number[]): { blocks: string; flaws: number } {
  let position = TOP;
  let flaws = 0;
  const depths = statements.map((statement, index) => {
    const next = place(position, statement, widths[index]);
    const isValid = next.fits && accepts(position.scope.stack, position.statement, widths[index]);
    if (!isValid || cannotCompile(statement, next.scope) || lacksClass(statement, next.scope))
      flaws += 1;
    position = next;
    return next.scope.stack.length;
  });
  return { blocks: depths.join(), flaws };
}

/** Might the shift of a paste be that of its first few statements alone, or the trace of a lost header? */
function mayBeNoPaste({ statements, style: { widths, margin } }: Text): boolean {
  // A `return` or a method at the margin has lost the header that it was under.
  if (appearance(statements, widths).flaws > 0) return true;
  // A piece from the middle of a program is expected to be indented. The top of a file is not.
  const [{ comments, role }] = statements;
  const hasMarginComment = comments.some(({ lead }) => lead === "");
  if (!hasMarginComment && role !== "import" && role !== "string") return false;
  if (widths.every((width) => width === 0)) return hasMarginComment && widths.length <= SHORT_BODY;
  // Such a statement would not be meant one level deeper, so the shift reaches as far as it.
  const reach = statements.findLastIndex(
    (it, index) =>
      it.text.startsWith("if __name__") ||
      (it.blanks > 0 && (it.role === "method" || (defines(it) && widths[index] === 0))),
  );
  return widths.slice(0, SHORT_RUN).some((_, end) => {
    if (end <= Math.max(reach, 0)) return false;
    const shiftedInPart = widths.map((width, index) => (index < end ? width : width + margin));
    return widths[end] < widths[end - 1] && appearance(statements, shiftedInPart).flaws === 0;
  });
}

/** Would any reader see the blocks that this style gives, however wide they drew its whitespace? */
export function hasOneMeaning(text: Text): boolean {
  const { rows, statements, style } = text;
  if (style.margin > 0 && mayBeNoPaste(text)) return false;
  const leads = statements.map(({ line }) => rows[line - 1].lead);
  if (leads.every((lead) => /^ *$/.test(lead))) return true;
  const own = appearance(statements, style.widths);
  const rulers = [
    ...TAB_WIDTHS.map((tab) => ({ tab, em: style.em, margin: 0 })),
    ...EM_WIDTHS.map((em) => ({ tab: style.tab, em, margin: 0 })),
  ];
  const readings = rulers.map((ruler) => {
    const margin = style.margin > 0 ? widthOf(leads[0], ruler) : 0;
    return leads.map((lead) => widthOf(lead, ruler) - margin);
  });
  // Whitespace of the rarer kind may be a stray keystroke, if it joins the other kind or starts a paragraph.
  const stray = style.usesTabs ? / {2,}/g : /\t/g;
  const mayBeStray = (lead: string, index: number): boolean =>
    /\t | \t/.test(lead) || statements[index].blanks > 0;
  readings.push(
    leads.map((lead, index) =>
      widthOf(mayBeStray(lead, index) ? lead.replace(stray, "") : lead, style),
    ),
  );
  return readings
    .map((widths) => appearance(statements, widths))
    .every(({ flaws, blocks }) => flaws > own.flaws || blocks === own.blocks);
}
