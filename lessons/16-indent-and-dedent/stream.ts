// The token stream beside its source, for the figures of lessons 16 and 17.
import type { Paint, Shape, Source } from "../figure.ts";
import { box, countLines, drawnWidth, frame, link, widestLine } from "../support/shapes.ts";

interface Placed {
  type: string;
  line: number;
}

/** An INDENT and its DEDENT, by their indexes. An ERROR leaves a block without its DEDENT. */
export interface Block {
  depth: number;
  indent: number;
  dedent?: number;
}

export function blocksOf(tokens: Placed[]): Block[] {
  const [blocks, open]: Block[][] = [[], []];
  for (const [at, { type }] of tokens.entries()) {
    if (type === "INDENT") {
      open.push({ depth: open.length + 1, indent: at });
      blocks.push(open[open.length - 1]);
    }
    const closed = type === "DEDENT" ? open.pop() : undefined;
    if (closed) closed.dedent = at;
  }
  return blocks;
}

/** The first and last lines of a block, and the width of the first. */
export function extentOf(
  text: string,
  tokens: Placed[],
  { indent, dedent }: Block,
): { rows: [number, number]; width: number } {
  const first = tokens[indent].line;
  const inside = tokens.slice(indent, dedent).findLast(({ type }) => type === "NEWLINE");
  const width = drawnWidth(text.split("\n")[first - 1].replace(/\S.*/, ""));
  return { rows: [first, inside?.line ?? first], width };
}

/** The columns that an INDENT or a DEDENT has, with the gap after it. */
const LANE = 7;

/**
 * Each token stands on its own line's row. A block's INDENT and DEDENT share a lane, and inner
 * lanes are on the left, so that a row reads in the stream's order. With `read`, only that many
 * tokens have been taken.
 */
export function streamBeside(text: string, tokens: Placed[], read?: number): Source {
  const blocks = blocksOf(tokens);
  const deepest = Math.max(0, ...blocks.map(({ depth }) => depth));
  const laneOf = (depth: number): number => widestLine(text) + 1 + (deepest - depth) * LANE;
  const isUnread = (at: number): boolean => read !== undefined && at >= read;

  const joins = blocks.flatMap((block): Shape[] => {
    const { depth, indent, dedent } = block;
    const { rows, width } = extentOf(text, tokens, block);
    const [lane, end] = [laneOf(depth), dedent === undefined ? rows[1] : tokens[dedent].line];
    const paint: Paint = isUnread(indent) ? { tone: "faint" } : { tint: depth };
    return [
      frame([width - 0.5, rows[0]], [lane + LANE - 0.6, rows[1]], paint),
      link(
        [
          [lane + 3, rows[0]],
          [lane + 3, end],
        ],
        paint,
      ),
    ];
  });
  const boxes = tokens.map(({ type, line }, at) => {
    const { depth = 0 } = blocks.find((it) => it.indent === at || it.dedent === at) ?? {};
    const paint: Paint = { tint: depth };
    if (type === "ERROR") paint.tone = "bad";
    if (isUnread(at + 1)) paint.tone = isUnread(at) ? "faint" : "focus";
    return box(type, [laneOf(depth) + (type === "NEWLINE" ? 5 : 0), line], type.length, paint);
  });
  const says = tokens
    .slice(0, read)
    .map(({ type }) => type)
    .join(" ");
  const rows = Math.max(countLines(text), tokens[tokens.length - 1].line);
  return {
    kind: "source",
    text,
    sketch: { columns: laneOf(0) + 12, rows, shapes: [...joins, ...boxes], says },
  };
}
