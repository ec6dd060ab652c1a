// The figures that the learner's code draws. What the figure itself draws is their goal.
import type { Figure, Part } from "../../../lessons/figure.ts";
import { drawOurs } from "../../../lessons/support/pen.ts";
import { PEN_PAGE } from "../../shared/pen.ts";
import { connect, connectFigures as connectEach } from "../figures/live.ts";
import { part } from "../parts.ts";
import { toHash } from "../playground/link.ts";
import { siteUrl } from "../workbench/assets.ts";
import { h } from "../workbench/dom.ts";
import { Note } from "../workbench/work/notes.ts";
import { type OwnCode, OwnInterpreter } from "./own-interpreter.ts";
import { drawingIn, GoalComparison, LastDrawing } from "./pictures.ts";
import { indentOnEnter } from "./typing.ts";

/** Gives what to show for a goal. Without a program, it runs nothing and gives the goal back. */
type Overlay = (program: string | undefined, goal: Part[]) => Part[];

/** Only a figure in sight is run, since an endless loop takes seconds to stop. */
function overlayFor(element: HTMLElement, code: OwnCode, redraw: () => void): Overlay {
  const own = new OwnInterpreter(code, redraw);
  const comparison = new GoalComparison();
  let inSight = false;
  let shown: Part[] | undefined;
  const watch = (entries: IntersectionObserverEntry[]): void => {
    inSight = entries[entries.length - 1].isIntersecting;
    redraw();
  };
  new IntersectionObserver(watch, { rootMargin: "200px" }).observe(element);
  return (program, goal) => {
    own.want(inSight ? program : undefined);
    if (program === undefined) return goal;
    // Until the new program has been run, the old one's picture stays with its own goal.
    if (!shown || !own.latest || own.latest.program === program)
      shown = comparison.over(goal, own.latest);
    return shown;
  };
}

function connectYours(element: HTMLElement, figure: Figure, folder: string, name: string): void {
  const field = part<HTMLTextAreaElement>("textarea", element);
  const first = figure.input ?? "";
  const kept = new Note(`input:${folder}:${element.dataset.figure}`, { input: first });
  const link = h("a", {}, "Open in Pen");
  const last = new LastDrawing();
  const isOfDrawing = drawingIn(figure.draw(first, figure.knob?.value ?? 0)) !== undefined;
  // The home page borrows a figure, and shows it as the solution draws it.
  const inLesson = document.documentElement.dataset.lesson === folder;
  const overlay = inLesson && overlayFor(element, { folders: [folder], name }, () => live.redraw());
  let seen = kept.read().input;

  function draw(program: string, knob: number): Part[] {
    if (program !== seen) kept.write({ input: program });
    seen = program;
    link.href = siteUrl(PEN_PAGE) + (toHash(program) ?? "");
    const [source, ...goal] = figure.draw(program, knob);
    const isHalfTyped = isOfDrawing && !drawingIn(goal);
    const parts = [source, ...(overlay ? overlay(isHalfTyped ? undefined : program, goal) : goal)];
    return isOfDrawing ? last.keep(parts) : parts;
  }

  // A tab is never right in Pen.
  element.querySelector(".fig-tab")?.remove();
  if ("strokes" in drawOurs(first)) part(".fig-reset", element).before(link);
  field.value = seen;
  indentOnEnter(field);
  const live = connect(element, { ...figure, draw });
}

export function connectFigures(folder: string, figures: Record<string, Figure>): void {
  connectEach(folder, figures, (element, figure) => {
    if (figure.yours) connectYours(element, figure, folder, figure.yours);
    else connect(element, figure);
  });
}
