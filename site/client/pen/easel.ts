// The figure of pen.html: the program, drawn by the interpreter that the reader has chosen.
import { draw } from "#earlier/19-your-own-language";
import { penParts } from "../../../lessons/19-your-own-language/show.ts";
import type { Drawing, Part } from "../../../lessons/figure.ts";
import { overlongLine } from "../../shared/pen.ts";
import { connect, type LiveFigure } from "../figures/live.ts";
import { refill } from "../figures/overlay.ts";
import { part } from "../parts.ts";
import { OwnInterpreter } from "./own-interpreter.ts";
import { type Answer, countOf, LastDrawing, note } from "./pictures.ts";
import { indentOnEnter } from "./typing.ts";

const UNBEGUN = "You have no interpreter yet. You write one in lesson 19.";

function partsOf(text: string, answer: Answer, whose: string): Part[] {
  const source: Part = { kind: "source", text };
  if ("unbegun" in answer) return [source, note(UNBEGUN)];
  if ("problem" in answer)
    return [source, note(`Your interpreter failed. ${answer.problem}`, "bad")];
  if ("error" in answer) return penParts(text, answer);
  return [...penParts(text, answer), note(`${countOf(answer.strokes)}, by ${whose}.`, "faint")];
}

export class Easel {
  readonly field: HTMLTextAreaElement;
  readonly #choice: HTMLInputElement | null;
  readonly #last = new LastDrawing();
  readonly #own = new OwnInterpreter(() => this.#live.redraw());
  readonly #live: LiveFigure;

  constructor(element: HTMLElement) {
    this.field = part("textarea", element);
    this.#choice = element.querySelector("[value=yours]");
    indentOnEnter(this.field);
    this.#live = connect(element, {
      caption: "",
      draw: (program) => this.#last.keep(this.#parts(program)),
    });
    element.querySelector(".pen-whose")?.addEventListener("change", () => this.#startAfresh());
  }

  /** The picture on show. */
  get drawing(): Drawing | undefined {
    return this.#last.drawing;
  }

  show(program: string): void {
    refill(this.field, program);
    this.#startAfresh();
  }

  /** Another program's picture, or the other interpreter's, must not stand in for this one. */
  #startAfresh(): void {
    this.#last.drawing = this.#own.latest = undefined;
    this.#own.want(undefined);
    this.#live.redraw();
  }

  #parts(text: string): Part[] {
    const refusal = overlongLine(text);
    const isOwn = this.#choice?.checked && !refusal;
    this.#own.want(isOwn ? text : undefined);
    if (!isOwn) return partsOf(text, refusal ?? draw(text), "our interpreter");
    const { latest } = this.#own;
    if (latest?.program === text) return partsOf(text, latest.answer, "your interpreter");
    return [{ kind: "source", text }, note("Running your interpreter…", "faint")];
  }
}
