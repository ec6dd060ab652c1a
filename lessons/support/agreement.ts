// The chart of what `npm run agreement` finds. `npm run agreement -- --record` writes the figures.
import figures from "./agreement.json" with { type: "json" };
import type { Bars, Figure } from "./figure.ts";

function bars(label: string, files: "valid" | "spoiled"): Bars {
  const rows = figures.stages.map((stage) => ({
    text: `Lesson ${stage.lesson}: ${stage.name}`,
    value: stage[files],
    of: figures[files],
  }));
  return { kind: "bars", label, rows };
}

export const agreement: Figure = {
  caption: "How often the analyser agrees with CPython on Python's own library, after each lesson.",
  draw: () => [
    bars("Valid files accepted", "valid"),
    bars("Errors placed on the same line as by Python", "spoiled"),
  ],
};
