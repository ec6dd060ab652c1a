// What the browser tests of Pen share.
import type { Locator } from "playwright-core";
import { expect } from "vitest";
import type { Lesson } from "../../tools/book/catalogue.ts";
import { selectLesson } from "../../tools/book/select.ts";
import { lessons } from "./workbench.ts";

export const numbered = (number: number): Lesson => selectLesson(String(number), lessons);

/** The encore, whose one function makes the shortest answers. */
export const lesson: Lesson = numbered(19);

/** A right answer to step 1, and no more. */
export const STEP_1 = `import { evaluate, parseExpression } from "#given/arithmetic";
import { Pen } from "#given/pen";
export function draw(source: string) {
  const pen = new Pen();
  for (const line of source.split("\\n")) {
    const [, word, rest] = /^(\\w*)([^#]*)/.exec(line.trim());
    if (word) pen[word](evaluate(parseExpression(rest, 1), new Map()));
  }
  return { strokes: pen.strokes };
}`;

export function pathIn(figure: Locator, which: "goal" | "drawn" = "drawn"): Promise<string> {
  const selector = which === "goal" ? ".fig-goal" : ".fig-drawing path:not(.fig-goal)";
  return figure
    .locator(selector)
    .evaluateAll((paths) => paths.map((path) => path.getAttribute("d")).join(""));
}

/** Waits for the note under the picture. A worker may have to start first. */
export async function expectNote(figure: Locator, words: string): Promise<void> {
  await figure.scrollIntoViewIfNeeded();
  await expect
    .poll(() => figure.locator(".fig-note").allInnerTexts().then(String), { timeout: 20_000 })
    .toContain(words);
}
