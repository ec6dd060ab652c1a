import { expect, it } from "vitest";
import type { Figure, Part } from "../../../lessons/figure.ts";
import { findLessons } from "../../../tools/book/catalogue.ts";
import { solvedLoader } from "../../../tools/book/directives.ts";
import { knobValues } from "../../../tools/book/figures/geometry.ts";
import { ROOT, readIfPresent } from "../../../tools/book/files.ts";
import { drawParts } from "./parts.ts";

it("keeps every text of every kind of part as text", () => {
  const text = '"><hr>';
  const label = text;
  const parts: Part[] = [
    { kind: "source", label, text, notes: { 1: { text } } },
    { kind: "machine", states: [text], arrows: [{ from: text, to: text, label }], current: text },
    { kind: "stack", label, items: [{ text }] },
    { kind: "row", label, items: [{ text }] },
    { kind: "tree", label, nodes: [{ text, children: [] }] },
    { kind: "calendar", label, days: 28 },
    { kind: "bars", label, rows: [{ text, value: 1, of: 2 }] },
    { kind: "note", text },
  ];
  for (const part of parts) {
    const { markup } = drawParts([part]);
    expect(markup, part.kind).toContain("&#34;&#62;&#60;hr&#62;");
    expect(markup, part.kind).not.toContain("<hr");
  }
});

const ODD_INPUTS = [
  "",
  "\n",
  " ",
  "\tx",
  "if a:",
  "a:\n    b\n  c",
  "')]\\",
  '"""(\n',
  "𝒳\u00a0\f",
  "9999-99-99",
];

const load = solvedLoader(ROOT);
const figures = findLessons()
  .filter(({ paths }) => readIfPresent(paths.figures) !== undefined)
  .flatMap(({ id, paths }) =>
    Object.entries(load(paths.figures)).map(
      ([name, figure]) => [id, name, figure as Figure] as const,
    ),
  );

it.each(figures)(
  "%s draws %s at every notch of its knob, and for odd input",
  (_id, _name, figure) => {
    for (const input of figure.input === undefined ? [""] : [figure.input, ...ODD_INPUTS]) {
      for (const knob of knobValues(figure, input)) {
        const { markup } = drawParts(figure.draw(input, knob));
        expect(markup, `${JSON.stringify(input)} at ${knob}`).toContain('class="fig-part ');
        expect(markup, `${JSON.stringify(input)} at ${knob}`).not.toMatch(/undefined|NaN|\[object/);
      }
    }
  },
);
