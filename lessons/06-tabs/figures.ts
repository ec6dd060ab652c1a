import { judgeIndents } from "#earlier/04-modulo-check";
import * as lesson6 from "#earlier/06-tabs";
import type { Figure } from "../figure.ts";
import { blockFrame } from "../support/shapes.ts";
import { markUp } from "./mark-up.ts";

const TEXT = "def tune():\n    for s in harp:\n        pluck(s)\n\ttighten(s)";

export const ruler: Figure = {
  caption: "The spaces stay where they are. Where the tab ends depends on the editor.",
  knob: { label: "Tab width", min: 1, max: 12, value: 8 },
  draw(_, width) {
    const asSeen = judgeIndents(TEXT.replace("\t", " ".repeat(width)));
    const [loop, body, tabbed] = asSeen.map(({ count }) => count);
    const places = { [loop]: "after the loop", [body]: "inside the loop" };
    const tab = TEXT.indexOf("\t");
    const shapes = [
      blockFrame(loop, [2, tabbed in places ? 4 : 3], 24.5, 1),
      blockFrame(body, [3, tabbed === body ? 4 : 3], 24.5, 2),
    ];
    const sketch = { columns: 24, rows: 4, shapes, says: `The tab is ${tabbed} wide.` };
    const marks = [{ start: tab, end: tab + 1, tone: "focus" } as const];
    return [
      { kind: "source", text: TEXT, ruler: width, marks, sketch },
      {
        kind: "note",
        text: `With stops ${width} apart, line 4 seems to be ${places[tabbed] ?? "out of line"}.`,
      },
    ];
  },
};

export const marked: Figure = {
  caption: "A good indent has its width beside it, and a bad one has its fault.",
  input: "def tune():\n    for s in harp:\n        pluck(s)\n\ttighten(s)\n     rest()",
  draw: (input) => markUp(input, lesson6),
};
