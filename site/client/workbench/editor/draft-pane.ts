// Ties the editor to the learner's work, wherever that is kept, and to the step that they are at.

import type { LessonAsset } from "../assets.ts";
import { button, download, h } from "../dom.ts";
import type { CurrentStep } from "../steps.ts";
import { reader } from "../work/notes.ts";
import { pageWork } from "../work/page-work.ts";
import { warningsBox } from "../work/warnings.ts";
import { CodeEditor } from "./code-editor.ts";
import { earlierDrafts } from "./earlier.ts";
import { placeOfStep, type Span } from "./step-place.ts";

export class DraftPane {
  readonly editor: CodeEditor;
  /** Where the work is saved, and the buttons that act on it. */
  readonly tools: HTMLElement;
  readonly elements: HTMLElement[];
  readonly #asset: LessonAsset;
  readonly #current: CurrentStep;
  readonly #onChange: () => void;
  readonly #work = pageWork();
  readonly #where = h("span", { class: "wb-where" });
  readonly #download: HTMLButtonElement;
  readonly #reset: HTMLButtonElement;
  readonly #undoReset: HTMLButtonElement;
  #text: string;
  /** The step that the learner last typed in. */
  #typedIn = 0;

  constructor(asset: LessonAsset, current: CurrentStep, onChange: () => void) {
    const { lesson, starter } = asset;
    const { folder, paths } = lesson;
    this.#asset = asset;
    this.#current = current;
    this.#onChange = onChange;
    this.#text = this.#work.textOf(folder) ?? starter;
    this.editor = new CodeEditor(paths.exercise, this.#text, (text) => this.#save(text));
    this.#download = button("Download", () => download(`${folder}.ts`, this.#text));
    this.#reset = button("Reset", () => this.#work.replace(folder, { kind: "reset" }));
    this.#undoReset = button("Undo reset", () => this.#work.replace(folder, { kind: "undo" }));
    // "Reset" comes last and so never moves, or a double click could undo it.
    const tools = [this.#where, this.#undoReset, this.#download, this.#reset];
    this.tools = h("div", { class: "wb-bar wb-quiet-buttons" }, ...tools);
    this.elements = [
      this.tools,
      warningsBox(this.#work, "alert"),
      this.editor.element,
      earlierDrafts(asset, () => this.editor.focus()),
    ];
    this.#work.store.subscribe(() => this.#follow());
    this.#follow();
    current.subscribe(() => this.editor.hasFocus || this.editor.show(this.#place()));
    const start = this.#place()?.to ?? 0;
    this.editor.select({ from: start, to: start });
  }

  get text(): string {
    return this.#text;
  }

  /** Goes to the current step, and selects its todo() so that typing replaces it. */
  editStep(fromItsStart = false): void {
    if (fromItsStart) this.#typedIn = 0;
    this.editor.select(this.#place());
    this.editor.focus();
  }

  /** Undefined leaves it to the caret, which knows best in the step that is being written. */
  #place(): Span | undefined {
    const step = this.#current.number;
    const place = placeOfStep(step, this.#text, this.#asset.starter);
    return step === this.#typedIn && place?.from === place?.to ? undefined : place;
  }

  #save(text: string): void {
    const { folder } = this.#asset.lesson;
    const seen = this.#text;
    this.#text = text;
    this.#typedIn = this.#current.number;
    if (reader.read().lesson !== folder) reader.write({ lesson: folder });
    this.#work.edit(folder, seen, text);
    this.#onChange();
  }

  /** Shows whatever the work now is, whether this tab, another, or the file has changed it. */
  #follow(): void {
    const { lesson, starter } = this.#asset;
    const { text = starter, missing, canUndoReset, isSaved } = this.#work.stateOf(lesson.folder);
    if (text !== this.#text) {
      this.#text = text;
      this.editor.replace(text);
      this.#onChange();
    }
    this.#reset.disabled = text === starter && !missing;
    this.#download.hidden = this.#work.hasFiles || text === starter;
    this.#undoReset.hidden = !this.#reset.disabled || !canUndoReset;
    const place = this.#work.hasFiles ? lesson.paths.exercise : "this browser";
    const only = isSaved && !this.#work.hasFiles ? " only" : "";
    const saved = `${isSaved ? "Saved" : "Not yet saved"} in ${place}${only}`;
    this.#where.textContent =
      missing && isSaved ? `${place} is missing. This is its starter.` : saved;
  }
}
