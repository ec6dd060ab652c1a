import { Lexer } from "#earlier/07-lexer-class";
import {
  logicalLines,
  normaliseLineEnds,
  type Problem,
  readIndent,
  readLine,
} from "#earlier/09-logical-lines";
import type { Figure, Part, Shape } from "../figure.ts";
import { type Stretch, stretchesOf } from "../support/frames.ts";
import { countLines, highlight, link, placeOf, widestLine, words } from "../support/shapes.ts";

const stretchesIn = (source: string): Stretch[] =>
  [...logicalLines(normaliseLineEnds(source))].flatMap(stretchesOf);

/** What has been read, each part in the colour of the innermost bracket that was open there. */
function insides(text: string, read: Stretch[]): Shape[] {
  return read.flatMap(({ start, end, open }, nth) => {
    const before = read[nth - 1] ?? { end: 0, open: [] };
    const spans = [
      [before.end, start, before.open.length],
      [start, end, Math.max(open.length, before.open.length)],
    ];
    return spans.flatMap(([from, to, tint]) =>
      tint > 0 ? highlight(text, from, to, { tint }) : [],
    );
  });
}

/** Where the lexer starts and stops for each logical line. It stops on the newline that ends it. */
function extentsIn(text: string): { from: number; to: number }[] {
  const lexer = new Lexer(text);
  const extents = [];
  while (readIndent(lexer) !== null) {
    const from = readLine(lexer, "").offset;
    extents.push({ from, to: lexer.offset });
    lexer.advance();
  }
  return extents;
}

/** Says what each newline does, but for those of blank lines between statements. */
function newlines(text: string, right: number, here: number): Shape[] {
  const extents = extentsIn(text);
  return [...text.matchAll(/\n/g)].flatMap(({ index }) => {
    const extent = extents.find(({ from, to }) => from <= index && index <= to);
    if (extent === undefined) return [];
    const [[column, row], ends] = [placeOf(text, index), extent.to === index];
    const paint = row > here ? ({ tone: "faint" } as const) : { tint: ends ? 4 : undefined };
    return [
      link(
        [
          [column + 1, row],
          [right - 0.5, row],
        ],
        { tone: "faint" },
      ),
      words(ends ? "↵ ends it" : "↵ goes on", [right, row], paint),
    ];
  });
}

const PROBLEMS: Record<Problem["kind"], string> = {
  unclosed: "never closes",
  unmatched: "closes nothing",
  mismatched: "closes a bracket of another kind",
  string: "starts a string that never ends",
  backslash: "is not a continuation",
};

function problemNote(text: string, { kind, offset }: Problem): Part {
  const place = `The ${text[offset]} on line ${placeOf(text, offset)[1]}`;
  return { kind: "note", text: `${place} ${PROBLEMS[kind]}.`, tone: "bad" };
}

export const brackets: Figure = {
  caption: "A newline ends a logical line only when no bracket is open.",
  input: 'pack(["map :)",\n  "rope"],  # (2\n     bag)\ngo()\n',
  knob: {
    label: "Read so far",
    min: 0,
    max: (input) => stretchesIn(input).length - 1,
    value: 7,
    plays: true,
  },
  draw(input, index): Part[] {
    const text = normaliseLineEnds(input);
    const read = stretchesIn(text).slice(0, index + 1);
    const { start, end, open } = read.at(-1) ?? { start: 0, end: 0, open: [] };
    const lines = [...logicalLines(text)];
    const groups = lines.map(({ line, endLine }) => ({ from: line, to: endLine }));
    const problems = lines.flatMap(({ problem }) => problem ?? []);
    const [right, here] = [widestLine(text) + 2, placeOf(text, end)[1]];
    const wouldEnd = extentsIn(`${text.slice(0, end)}\nx`).some(({ to }) => to === end);
    const says = `A newline here would ${wouldEnd ? "end the line" : "not end the line"}.`;
    const shapes = [
      ...insides(text, read),
      ...problems.flatMap(({ offset }) => highlight(text, offset, offset + 1, { tone: "bad" })),
      ...newlines(text, right, here),
    ];
    const sketch = { columns: right + 9, rows: countLines(text), shapes, says };
    return [
      { kind: "source", text, groups, marks: [{ start, end, tone: "focus" }], sketch },
      { kind: "stack", label: "Open", items: open.map((text, nth) => ({ text, tint: nth + 1 })) },
      { kind: "note", text: says },
      ...problems.map((problem) => problemNote(text, problem)),
    ];
  },
};
