import { expect, it } from "vitest";
import type { Part, Shape } from "../../../lessons/figure.ts";
import { drawingSvg } from "./drawing.ts";
import { figureStill, still } from "./still.ts";

const square = [
  { x1: 0, y1: 0, x2: 9, y2: 0 },
  { x1: 9, y1: 0, x2: 9, y2: 9 },
  { x1: 9, y1: 9, x2: 0, y2: 9 },
  { x1: 0, y1: 9, x2: 0, y2: 0 },
];

it("draws source with its ruler, tab, bracket, mark and note, beside a stack", () => {
  const source: Part = {
    kind: "source",
    text: "a(\n \tb)\n",
    ruler: 4,
    marks: [{ start: 4, end: 5, tone: "bad" }],
    groups: [{ from: 1, to: 2 }],
    notes: { 2: { text: "tab" } },
  };
  const items = [{ text: "0" }, { text: "4", tone: "focus" as const }];
  expect(still([source, { kind: "stack", label: "open", items }])).toEqual([
    "    0   4         ┊ open",
    "    ┬───┬──       ┊ │ 4 │ ←",
    "1 ┌ a(            ┊ │ 0 │",
    "2 └ ·→  b)  ← tab ┊ └───┘",
    "     ~~~          ┊",
  ]);
});

it("draws a line break only where it is marked, and nothing that steers a terminal", () => {
  const marks = [{ start: 1, end: 2, tone: "focus" as const }];
  expect(still([{ kind: "source", text: "a\n\u001b\n", marks }])).toEqual(["1 a↵", "   ^", "2 ␛"]);
});

it("has a key to just those of its marks that do not explain themselves", () => {
  const items = (["focus", "bad", "faint"] as const).map((tone) => ({ text: "a", tone }));
  const stillOf = (count: number) =>
    figureStill({
      caption: "Cap.",
      draw: () => [{ kind: "row", label: "", items: items.slice(0, count) }],
    });
  expect(stillOf(1)).toEqual(["[a]", "^^^", "", "Cap."]);
  expect(stillOf(3).slice(2)).toEqual(["", "Key: ~ bad, ( ) faded out", "", "Cap."]);
});

it("lights a machine's state and the arrow that it took", () => {
  const arrows = [
    { from: "a", to: "a", label: "x" },
    { from: "a", to: "b", label: "yy", taken: true },
  ];
  expect(still([{ kind: "machine", states: ["a", "b"], arrows, current: "b" }])).toEqual([
    "○ a",
    "├─ x ──> a",
    "╘═ yy ═> b",
    "● b",
  ]);
});

it("wraps a row, and nests a tree", () => {
  const items = ["one", " ", "three"].map((text) => ({ text }));
  const nodes = [{ text: "a", children: ["b", "c"].map((text) => ({ text, children: [] })) }];
  expect(still([{ kind: "row", label: "", items }], 10)).toEqual(["[one] [·]", "[three]"]);
  expect(still([{ kind: "tree", label: "", nodes }])).toEqual(["a", "├ b", "└ c"]);
});

it("shows a day that its month lacks, at either end", () => {
  const lines = still([{ kind: "calendar", label: "", days: 28, marks: { 0: "bad", 30: "bad" } }]);
  expect([lines[0].trim(), lines.at(-1), lines.length]).toEqual(["( 0)", "  · (30)", 6]);
});

it("fills a bar, and calls it 100%, only when nothing is missing", () => {
  const rows = [9999, 10000].map((value) => ({ text: "", value, of: 10000 }));
  expect(still([{ kind: "bars", label: "", rows }], 11)).toEqual(["███░ 99.9%", "████ 100%"]);
});

it("draws strokes in braille at any width, with y upwards", () => {
  expect(still([{ kind: "drawing", strokes: square }], 4)).toEqual(["⡏⠉⠉⢹", "⣇⣀⣀⣸"]);
  expect(still([{ kind: "drawing", strokes: square.slice(0, 2) }], 2)).toEqual(["⣀⣸"]);
});

it("draws a dot, and passes over a stroke that is no number", () => {
  const strokes = [5, Number.NaN].map((at) => ({ x1: at, y1: at, x2: at, y2: at }));
  expect(still([{ kind: "drawing", strokes }])).toEqual(["⠁"]);
  expect(still([{ kind: "drawing", strokes: [] }])).toEqual(["(nothing is drawn)"]);
});

it("writes strokes that meet as one run of an SVG path", () => {
  expect(drawingSvg({ kind: "drawing", strokes: square })).toContain(
    'd="M0 400L400 400L400 0L0 0L0 400"',
  );
});

const diagram = (rows: number, ...shapes: Shape[]): string[] =>
  still([{ kind: "diagram", sketch: { columns: 12, rows, shapes, says: "" } }]);

it("joins links where they fork, and carries one across a row of underlines", () => {
  expect(
    diagram(
      4,
      {
        shape: "link",
        through: [
          [4.5, 1],
          [1.5, 3],
        ],
      },
      {
        shape: "link",
        through: [
          [4.5, 1],
          [7.5, 3],
        ],
      },
      {
        shape: "link",
        through: [
          [7.5, 3],
          [7.5, 4],
        ],
      },
      { shape: "box", text: "a", at: [3, 1], tone: "faint" },
      { shape: "box", text: "b", at: [0, 3], tone: "good" },
    ),
  ).toEqual(["   (a)", " ┌──┴──┐", "[b]    │", "===    │", "       │"]);
});

it("draws each kind of length to scale", () => {
  expect(
    diagram(
      4,
      { shape: "measure", row: 1, from: 0, to: 5, text: "5" },
      { shape: "arrow", row: 2, from: 1, to: 4 },
      { shape: "arrow", row: 3, from: 4, to: 2 },
      { shape: "bar", row: 4, from: 2, to: 6, text: "on" },
    ),
  ).toEqual(["├─5─┤", " ──>", "  <─", "  on━━"]);
});

it("runs a sketch on below its source, and never draws a link over code", () => {
  const shapes: Shape[] = [
    {
      shape: "link",
      through: [
        [2, 1],
        [2, 3],
        [4, 3],
      ],
    },
  ];
  const sketch = { columns: 5, rows: 4, shapes, says: "" };
  expect(still([{ kind: "source", text: "abc\nd", sketch }])).toEqual([
    "1 abc",
    "2 d │",
    "    └──",
  ]);
});
