import { type Judgement, judgeIndents } from "#earlier/04-modulo-check";
import type { Figure, Shape } from "../figure.ts";
import { words } from "../support/shapes.ts";

/** An indent as whole units laid end to end, and then what is left over. */
function units({ count, level, verdict }: Judgement, row: number): Shape[] {
  const over = count % level;
  const whole = Array.from({ length: (count - over) / level }, (_, nth): Shape => {
    const from = nth * level;
    return { shape: "bar", row, from, to: from + level, text: `${level}`, tone: "good" };
  });
  const sum = verdict === "good" ? "✓ none over" : `✗ ${over} over`;
  return [
    ...whole,
    { shape: "bar", row, from: count - over, to: count, text: `${over}`, tone: "bad" },
    words(sum, [21, row], { tone: verdict }),
  ];
}

export const stops: Figure = {
  caption: "The ruler's marks are one unit apart. A line is good if it starts on one.",
  knob: { label: "Width of line 4", min: 1, max: 13, value: 6 },
  draw(_, width) {
    const text = `if hot:\n    if dry:\n        pour\n${" ".repeat(width)}rest`;
    const judgements = judgeIndents(text);
    const shapes = judgements.flatMap((judgement, nth) => units(judgement, nth + 2));
    const says = judgements.map(({ count, verdict }) => `${count} is ${verdict}`).join(", ");
    const sketch = { columns: 32, rows: 4, shapes, says };
    return [{ kind: "source", text, sketch, ruler: judgements[0].level, drag: 4 }];
  },
};
