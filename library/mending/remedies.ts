// Puts the repairs of a stretch into words.
import { either } from "../analyser/diagnostic.ts";
import { count } from "../analyser/wording.ts";
import { move } from "./leads.ts";
import type { Plan } from "./plan.ts";
import type { FaultyStretch, Moves } from "./stretches.ts";

const MOST_CHOICES = 3;
const MOST_WIDTHS = 8;

function describeMoves(plan: Plan, moves: Moves): string {
  const { statements, style } = plan;
  const [[first, width]] = moves;
  const last = [...moves.keys()].reduce((a, b) => Math.max(a, b));
  const size = (columns: number): string =>
    style.usesTabs && columns % style.tab === 0
      ? count(columns / style.tab, "tab")
      : count(columns, "space");
  if (first === last) {
    const target = width + style.margin === 0 ? "the margin" : size(width + style.margin);
    return `line ${statements[first].line} to ${target}`;
  }
  const range = `lines ${statements[first].line}-${statements[last].line}`;
  const written = style.widths.slice(first, last + 1);
  const meant = written.map((each, offset) => moves.get(first + offset) ?? each);
  const by = width - written[0];
  if (meant.every((each, offset) => each - written[offset] === by)) {
    // The comments above the run may have slipped with it.
    const top = [...move(plan, new Map([[first, width]])).keys()].reduce((a, b) => Math.min(a, b));
    return `lines ${top}-${statements[last].line} ${by > 0 ? "right" : "left"} by ${size(Math.abs(by))}`;
  }
  const [columns, noun] = style.usesTabs ? [style.tab, "tabs"] : [1, "spaces"];
  const shown = meant.slice(0, MOST_WIDTHS).map((each) => (each + style.margin) / columns);
  return `${range} to (${shown.join(", ")}${meant.length > MOST_WIDTHS ? ", …" : ""}) ${noun}`;
}

/** "line 3 to the margin", "to 4 spaces". */
function namingLinesOnce(moves: string[]): string[] {
  const subject = /^lines? [\d-]+ /.exec(moves[0])?.[0] ?? "";
  if (!moves.every((each) => each.startsWith(subject))) return moves;
  return moves.map((each, index) => (index === 0 ? each : each.slice(subject.length)));
}

/** The stretch's best reading moves a line. */
export function remedyFor(plan: Plan, { choices, sure, safe, more }: FaultyStretch): string {
  const repairs = choices.filter(({ size }) => size > 0);
  // Long repairs that differ only past the widths shown are named once.
  const moves = [...new Set(repairs.map((each) => describeMoves(plan, each)))];
  if (sure) return `${safe ? "Move" : "If no line is missing or out of order, move"} ${moves[0]}.`;
  let reason = "more may be wrong than that";
  if (choices.length > 1) reason = "a line may be missing";
  if (repairs.length > 1)
    reason = moves.length > 1 ? "they give different blocks" : "where that ends is unclear";
  const listed = namingLinesOnce(moves.slice(0, MOST_CHOICES));
  const rest = more || moves.length > MOST_CHOICES ? " There are more choices than these." : "";
  return `Perhaps move ${either(listed)}; ${reason}, so only you can say.${rest}`;
}
