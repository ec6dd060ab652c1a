import { expect, it } from "vitest";
import type { Part, Shape } from "../../../lessons/figure.ts";
import { drawParts } from "./parts.ts";

const text = '"><hr>';
const label = text;
const shapes: Shape[] = [
  ...(["words", "code", "box"] as const).map((shape): Shape => ({ shape, text, at: [0, 1] })),
  ...(["measure", "bar"] as const).map((shape) => ({ shape, text, row: 1, from: 0, to: 9 })),
];
const parts: Part[] = [
  { kind: "diagram", label, sketch: { columns: 9, rows: 1, shapes, says: text } },
  { kind: "source", label, text, notes: { 1: { text } } },
  { kind: "machine", states: [text], arrows: [{ from: text, to: text, label }], current: text },
  { kind: "stack", label, items: [{ text }] },
  { kind: "row", label, items: [{ text }] },
  { kind: "tree", label, nodes: [{ text, children: [] }] },
  { kind: "calendar", label, days: 28 },
  { kind: "bars", label, rows: [{ text, value: 1, of: 2 }] },
  { kind: "note", text },
];

it("keeps every text of every kind of part as text", () => {
  for (const part of parts) {
    const { markup } = drawParts([part]);
    expect(markup, part.kind).toContain("&#34;&#62;&#60;hr&#62;");
    expect(markup, part.kind).not.toContain("<hr");
  }
});

it("tells a browser to translate only the parts that hold no code", () => {
  const translated = parts.filter((part) => !drawParts([part]).markup.includes('translate="no"'));
  expect(translated.map(({ kind }) => kind)).toEqual(["calendar", "bars", "note"]);
});
