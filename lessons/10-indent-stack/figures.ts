import { type LogicalLine, logicalLines } from "#earlier/09-logical-lines";
import { enter, type Fault, MARGIN, measure, type Width } from "#earlier/10-indent-stack";
import type { Figure, Paint, Part, Shape } from "../figure.ts";
import { box, drawnWidth, frame, link, shortened, words } from "../support/shapes.ts";

const ABOVE = "if wet:\n  for sock in pile:\n      if holed:\n         mend()\n";
/** The stack's left edge, and the row of its bottom entry. */
const [STACK, BOTTOM] = [15, 10];

function describeMove(move: number, closed: Width[]): string {
  if (move > 0) return "Wider than the top: push.";
  if (move === 0) return "As wide as the top: no change.";
  return `Pop ${closed.map(({ wide }) => wide).join(", then ")}. Now the top matches.`;
}

/** Each line above opens a block, so the entry at `depth` was pushed by the line `depth + 1`. */
function entryShapes(entries: Width[], depth: number, open: Width[], fits: boolean): Shape[] {
  const { wide } = entries[depth];
  const [row, popped] = [BOTTOM - depth, depth >= open.length];
  const paint: Paint = popped ? { tint: depth, tone: "faint" } : { tint: depth };
  const last = popped || !fits ? 4 : 5;
  const event = popped
    ? "pop: DEDENT"
    : depth === 4
      ? "push: INDENT"
      : depth === 0
        ? "the margin"
        : "";
  return [
    {
      shape: "band",
      from: [(entries[depth - 1]?.wide ?? 0) - 0.2, depth + 1],
      to: [wide - 0.2, last],
      tint: depth,
    },
    link(
      [
        [wide - 0.2, depth + 0.5],
        [wide - 0.2, row],
        [STACK, row],
      ],
      paint,
    ),
    box(`${wide}`, [STACK, row], 5, paint),
    words(event, [STACK + 6.5, row], { tint: depth }),
  ];
}

export const stack: Figure = {
  caption:
    "Each entry is the edge of a block. Line 5 must start on an edge, or past them all. The entries that it pops fade out.",
  knob: { label: "Width of line 5", min: 0, max: 12, value: 2 },
  draw(_, spaces): Part[] {
    const indent = " ".repeat(spaces);
    const open = [MARGIN];
    for (const line of logicalLines(ABOVE)) enter(open, measure(line.indent));
    const before = [...open];
    const move = enter(open, measure(indent));
    const fits = typeof move === "number";
    const entries = [...new Set([...before, ...open])];
    const shapes = [
      frame([STACK - 0.5, 6], [STACK + 5.5, BOTTOM]),
      ...entries.flatMap((_, depth) => entryShapes(entries, depth, open, fits)),
    ];
    if (!fits) {
      shapes.push(
        link(
          [
            [spaces - 0.2, 4.5],
            [spaces - 0.2, 5.7],
          ],
          { tone: "bad" },
        ),
      );
      shapes.push(words("✗", [spaces - 0.7, 6], { tone: "bad" }));
    }
    const says = `Stack: ${open.map(({ wide }) => wide).join(", ")}`;
    const sketch = { columns: 34, rows: BOTTOM, shapes, says };
    return [
      { kind: "source", text: `${ABOVE}${indent}dry()\n`, drag: 5, sketch },
      fits
        ? { kind: "note", text: describeMove(move, before.slice(open.length).reverse()) }
        : { kind: "note", text: `No open block is ${spaces} wide.`, tone: "bad" },
    ];
  },
};

const ORDERS = ["is left of", "lines up with", "is right of"];

/** Python's measure of a line, with stops 8 or 1 apart. */
function widthAt({ indent }: LogicalLine, tab: number): number {
  return measure(indent)[tab === 1 ? "narrow" : "wide"];
}

function orderOf([a, b]: LogicalLine[], tab: number): string {
  return `${b.line} ${ORDERS[Math.sign(widthAt(b, tab) - widthAt(a, tab)) + 1]} ${a.line}`;
}

/** The first line that has a fault, or else the last, after a line of the block that it is compared with. */
function lastComparison(source: string): { lines: LogicalLine[]; fault?: Fault } {
  const open = [MARGIN];
  const latest: LogicalLine[] = [];
  let lines: LogicalLine[] = [];
  for (const line of logicalLines(source)) {
    const width = measure(line.indent);
    const other = latest[open.findLastIndex(({ wide }) => wide <= width.wide)];
    lines = other ? [other, line] : [line];
    const move = enter(open, width);
    if (typeof move === "string") return { lines, fault: move };
    latest[open.length - 1] = line;
  }
  return { lines };
}

const FAULTS: Record<Fault, string> = {
  inconsistent: "Python's two measures disagree",
  unmatched: "It lines up with no open block",
  "too deep": "Too many blocks are open",
};

/** Two lines as an editor with these stops shows them, with a plumb line from the first. */
function editor(
  lines: LogicalLine[],
  tab: number,
  left: number,
  right: number,
  paint: Paint,
): Shape[] {
  const code = lines.flatMap((line, nth): Shape[] => {
    // A form feed or a continuation has no place of its own to be drawn in.
    const indent = /^[ \t]*$/.test(line.indent) ? line.indent : "";
    return [
      ...[...indent].map((char, at): Shape => {
        const column = left + 1 + drawnWidth(indent.slice(0, at), tab);
        return {
          shape: "code",
          text: char === "\t" ? "→" : "·",
          at: [column, nth + 2],
          tone: "faint",
        };
      }),
      {
        shape: "code",
        text: shortened(line.text, 6),
        at: [left + 1 + widthAt(line, tab), nth + 2],
      },
    ];
  });
  const edge = left + 1 + widthAt(lines[0], tab);
  return [
    frame([left, 2], [right, 3]),
    words(`Stops ${tab} apart`, [left, 1]),
    link(
      [
        [edge, 1.55],
        [edge, 3.45],
      ],
      { tint: 3 },
    ),
    ...code,
    words(orderOf(lines, tab), [left, 4], paint),
  ];
}

export const tabs: Figure = {
  caption: "Python refuses a line whose place depends on the width of a tab.",
  input: "if wet:\n    wash()\n\tdry()\n",
  knob: { label: "Tab width", min: 1, max: 8, value: 4 },
  draw(input, tab): Part[] {
    const source: Part = { kind: "source", text: input, ruler: tab };
    const { lines, fault } = lastComparison(input);
    const tone = fault ? "bad" : "good";
    const text = fault
      ? `Line ${lines.at(-1)?.line}: ${FAULTS[fault]}.`
      : "Python's two measures agree on every line.";
    const note: Part = { kind: "note", text, tone };
    if (lines.length < 2 || (fault && fault !== "inconsistent")) return [source, note];
    const card = Math.max(...lines.map((line) => widthAt(line, 8)), 8) + 8;
    const shapes = [
      ...editor(lines, 8, 0, card, { tone }),
      ...editor(lines, 1, card + 2, card * 2 + 2, { tone }),
    ];
    const says = [8, 1]
      .map((it) => `With stops ${it} apart, line ${orderOf(lines, it)}.`)
      .join(" ");
    return [
      source,
      { kind: "diagram", sketch: { columns: card * 2 + 2, rows: 4, shapes, says } },
      note,
    ];
  },
};
