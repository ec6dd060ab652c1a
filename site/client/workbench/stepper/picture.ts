import type { Part } from "../../../../lessons/figure.ts";
import { drawParts } from "../../../shared/figures/parts.ts";
import { show } from "../../parts.ts";
import { fill, h } from "../dom.ts";
import type { Attempt } from "../engine/protocol.ts";

const UNDRAWABLE = "Your code gave something that cannot be drawn. Run the tests to see why.";

/** Fills `figure` with what a lesson's `picture` makes of the stepper's input. */
export function drawPicture(figure: HTMLElement, picture: Attempt<Part[]>, isOwn: boolean): void {
  const parts = h("div", { class: "wb-picture-parts" });
  const caption = `The input below, as ${isOwn ? "your code" : "the solution"} draws it.`;
  fill(figure, parts, h("figcaption", { class: "wb-note" }, caption));
  try {
    if (picture.ok) show(parts, drawParts(picture.value));
    else fill(parts, h("p", {}, picture.problem));
  } catch {
    fill(parts, h("p", {}, UNDRAWABLE));
  }
}
