// The figure of pen.html: the program, drawn by the interpreter that the reader has chosen.
import type { Drawing, Part } from "../../../lessons/figure.ts";
import { drawOurs, penParts } from "../../../lessons/support/pen.ts";
import { overlongLine } from "../../shared/pen.ts";
import { connect, type LiveFigure } from "../figures/live.ts";
import { refill } from "../figures/overlay.ts";
import { part } from "../parts.ts";
import { Note } from "../workbench/work/notes.ts";
import { OwnInterpreter } from "./own-interpreter.ts";
import { type Answer, countOf, drawingIn, LastDrawing, note, wordsIn } from "./pictures.ts";
import { indentOnEnter } from "./typing.ts";

const UNWRITTEN = "You have no interpreter from this lesson yet.";

function withStrokeCount(parts: Part[], by: string): Part[] {
  const drawing = drawingIn(parts);
  return drawing ? [...parts, note(`${countOf(drawing.strokes)}${by}.`, "faint")] : parts;
}

/** The program, with the line marked that the words of an error name. */
function programPart(text: string, words: string): Part {
  const line = Number(/^Line (\d+)/.exec(words)?.[1]);
  if (!line) return { kind: "source", text };
  return penParts(text, { error: { kind: "syntax", line, message: words } })[0];
}

function ownParts(text: string, answer: Answer | undefined): Part[] {
  const source: Part = { kind: "source", text };
  if (!answer) return [source, note("Running your interpreter…", "faint")];
  if ("unwritten" in answer) return [source, note(UNWRITTEN)];
  if ("problem" in answer)
    return [source, note(`Your interpreter failed. ${answer.problem}`, "bad")];
  const parts = [programPart(text, wordsIn(answer.parts)), ...answer.parts];
  return withStrokeCount(parts, answer.ours ? "" : ", by your interpreter");
}

export class PenFigure {
  readonly field: HTMLTextAreaElement;
  /** The picture of the program as it stands, and never an earlier one. */
  drawing: Drawing | undefined;
  readonly #choice = new Note("interpreter", { choice: "ours" });
  readonly #borrowed: HTMLElement;
  readonly #live: LiveFigure;
  #own: OwnInterpreter | undefined;
  #last = new LastDrawing();

  constructor(element: HTMLElement) {
    this.field = part("textarea", element);
    this.#borrowed = part(".pen-borrowed", element);
    indentOnEnter(this.field);
    for (const radio of element.querySelectorAll<HTMLInputElement>("[name=interpreter]")) {
      this.#offer(radio);
    }
    this.#live = connect(element, { caption: "", draw: (program) => this.#draw(program) });
  }

  show(program: string): void {
    refill(this.field, program);
    this.#startAfresh();
  }

  #offer(radio: HTMLInputElement): void {
    const folders = radio.dataset.lessons?.split(" ");
    const redraw = (): void => this.#live.redraw();
    const own = folders && new OwnInterpreter({ folders, name: "picture" }, redraw);
    if (radio.value === this.#choice.read().choice) [radio.checked, this.#own] = [true, own];
    radio.addEventListener("change", () => {
      this.#choice.write({ choice: radio.value });
      this.#own?.want(undefined);
      this.#own = own;
      this.#borrowed.textContent = "";
      this.#startAfresh();
    });
  }

  /** Another program's picture, or another interpreter's, must not stand in for this one. */
  #startAfresh(): void {
    this.#last = new LastDrawing();
    if (this.#own) this.#own.latest = undefined;
    this.#own?.want(undefined);
    this.#live.redraw();
  }

  #draw(text: string): Part[] {
    this.drawing = undefined;
    const parts = this.#parts(text);
    this.drawing = drawingIn(parts);
    return this.#last.keep(parts);
  }

  #parts(text: string): Part[] {
    const refusal = overlongLine(text);
    this.#own?.want(refusal ? undefined : text);
    if (refusal || !this.#own) {
      return withStrokeCount(penParts(text, refusal ?? drawOurs(text)), ", by our interpreter");
    }
    const { latest } = this.#own;
    if (latest) this.#borrowed.textContent = latest.answer.ours ?? "";
    return ownParts(text, latest?.program === text ? latest.answer : undefined);
  }
}
