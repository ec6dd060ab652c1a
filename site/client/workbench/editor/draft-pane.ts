// Ties the editor to the learner's saved work: saving, other tabs, reset and earlier drafts.

import type { LessonAsset } from "../assets.ts";
import { button, download, fill, h } from "../dom.ts";
import { edited, REASONS, replaced, restored, scored } from "../work/changes.ts";
import type { Backup, LessonWork, Score } from "../work/format.ts";
import type { WorkStore } from "../work/store.ts";
import { CodeEditor } from "./code-editor.ts";

export class DraftPane {
  readonly editor: CodeEditor;
  /** The file's name, and the buttons that act on it. */
  readonly header: HTMLElement;
  readonly earlier: HTMLElement = h("details", { class: "wb-earlier" });
  readonly #asset: LessonAsset;
  readonly #store: WorkStore;
  readonly #onChange: () => void;
  readonly #reset = button("Reset", () => this.#resetOrUndo());
  #text: string;
  #listed = "";

  constructor(asset: LessonAsset, store: WorkStore, onChange: () => void) {
    this.#asset = asset;
    this.#store = store;
    this.#onChange = onChange;
    this.#text = this.#work.draft?.text ?? asset.starter;
    const { folder, paths } = asset.lesson;
    this.editor = new CodeEditor(paths.exercise, this.#text, (text) => this.#save(text));
    const name = h("span", { class: "wb-file" }, paths.exercise);
    const save = button("Download", () => download(`${folder}.ts`, this.#text));
    this.header = h("div", { class: "wb-bar wb-quiet-buttons" }, name, save, this.#reset);
    store.subscribe(() => this.#follow());
    this.#follow();
  }

  get text(): string {
    return this.#text;
  }

  record(text: string, score: Score): void {
    this.#change((work) => scored(work, text, score));
  }

  get #work(): LessonWork {
    return this.#store.get(this.#asset.lesson.folder);
  }

  #change(change: (work: LessonWork) => LessonWork): void {
    this.#store.update(this.#asset.lesson.folder, change);
  }

  #save(text: string): void {
    const seen = this.#text;
    this.#text = text;
    this.#change((work) => edited(work, seen, text));
    this.#onChange();
  }

  /** Shows whatever the store now holds, whether this tab or another put it there. */
  #follow(): void {
    const { draft, backups } = this.#work;
    const text = draft?.text ?? this.#asset.starter;
    if (text !== this.#text) {
      this.#text = text;
      this.editor.replace(text);
      this.#onChange();
    }
    fill(this.#reset, !draft && backups.length > 0 ? "Undo reset" : "Reset");
    this.#reset.disabled = !draft && backups.length === 0;
    this.#list(backups);
  }

  #resetOrUndo(): void {
    this.#change((work) => {
      const last = work.backups.at(-1);
      return !work.draft && last ? restored(work, last) : replaced(work, null, REASONS.reset);
    });
  }

  #list(backups: Backup[]): void {
    const listed = JSON.stringify(backups);
    if (listed === this.#listed) return;
    this.#listed = listed;
    this.earlier.hidden = backups.length === 0;
    const items = backups.toReversed().map((backup) => this.#item(backup));
    const summary = h("summary", {}, `Earlier drafts (${backups.length})`);
    fill(this.earlier, summary, h("ul", {}, ...items));
  }

  #item(backup: Backup): HTMLElement {
    const style = { dateStyle: "medium", timeStyle: "short" } as const;
    const label = `${new Date(backup.at).toLocaleString(undefined, style)}, ${backup.reason}`;
    const restore = button("Restore", () => {
      this.#change((work) => restored(work, backup));
      this.editor.focus();
    });
    restore.ariaLabel = `Restore the draft of ${label}`;
    return h("li", { class: "wb-row" }, restore, label);
  }
}
