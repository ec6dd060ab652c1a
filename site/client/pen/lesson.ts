// Lesson 19's figures. The solution draws the goal, and the learner's code draws over it.
import type { Figure, Part } from "../../../lessons/figure.ts";
import { PEN_LESSON, PEN_PAGE } from "../../shared/pen.ts";
import { connect, connectFigures as connectEach } from "../figures/live.ts";
import { part } from "../parts.ts";
import { toHash } from "../playground/link.ts";
import { siteUrl } from "../workbench/assets.ts";
import { h } from "../workbench/dom.ts";
import { Note } from "../workbench/work/notes.ts";
import { OwnInterpreter } from "./own-interpreter.ts";
import { drawingIn, LastDrawing, Tracing } from "./pictures.ts";
import { indentOnEnter } from "./typing.ts";

type Overlay = (program: string, parts: Part[]) => Part[];

/** Only a figure in sight is run, since an endless loop takes seconds to stop. */
function traced(element: HTMLElement, redraw: () => void): Overlay {
  const own = new OwnInterpreter(redraw);
  const tracing = new Tracing();
  let inSight = false;
  let shown: Part[] | undefined;
  const watch = (entries: IntersectionObserverEntry[]): void => {
    inSight = entries[entries.length - 1].isIntersecting;
    redraw();
  };
  new IntersectionObserver(watch, { rootMargin: "200px" }).observe(element);
  element.classList.add("fig-traced");
  return (program, parts) => {
    const goal = drawingIn(parts)?.strokes;
    own.want(goal && inSight ? program : undefined);
    if (!goal) return parts;
    // Until the new program has been run, the old one's strokes stay with their own goal.
    if (!shown || !own.latest || own.latest.program === program)
      shown = tracing.over(goal, own.latest);
    return [parts[0], ...shown];
  };
}

function connectPen(element: HTMLElement, figure: Figure): void {
  const field = part<HTMLTextAreaElement>("textarea", element);
  const first = figure.input ?? "";
  const kept = new Note(`input:${PEN_LESSON}:${element.dataset.figure}`, { input: first });
  const link = h("a", {}, "Open in Pen");
  const last = new LastDrawing();
  // The home page borrows a figure, and shows it as the solution draws it.
  const inLesson = document.documentElement.dataset.lesson === PEN_LESSON;
  const overlay = inLesson ? traced(element, () => live.redraw()) : undefined;
  let seen = kept.read().input;

  function draw(program: string): Part[] {
    if (program !== seen) kept.write({ input: program });
    seen = program;
    link.href = siteUrl(PEN_PAGE) + (toHash(program) ?? "");
    const parts = figure.draw(program, 0);
    return last.keep(overlay?.(program, parts) ?? parts);
  }

  // A tab is never right in Pen.
  part(".fig-tab", element).replaceWith(link);
  field.value = seen;
  indentOnEnter(field);
  const live = connect(element, { ...figure, draw });
}

export function connectFigures(folder: string, figures: Record<string, Figure>): void {
  connectEach(folder, figures, connectPen);
}
