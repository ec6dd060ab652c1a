import type { Edit } from "../../shared/live.ts";
import { Note } from "../workbench/work/notes.ts";

export type UnsavedEdit = Edit & { folder: string };

/** Edits on their way to the files. The browser stores them too, so that they outlast the page. */
export class UnsavedEdits {
  /** Those that this page is to send, oldest first. */
  all: UnsavedEdit[] = [];
  readonly stored: Note<{ edits: UnsavedEdit[] }>;
  readonly #ownIds = new Set<string>();
  #count = 0;

  constructor(workbook: string) {
    this.stored = new Note(`unsaved:${workbook}`, { edits: [] as UnsavedEdit[] });
    this.adopt();
  }

  latest(folder: string): UnsavedEdit | undefined {
    return this.all.findLast((edit) => edit.folder === folder);
  }

  add(folder: string, seen: string, text: string): void {
    const last = this.latest(folder);
    const fresh = { id: String(Math.random()), over: seen };
    const { id, over } = last && this.#ownIds.has(last.id) ? last : fresh;
    const edit: UnsavedEdit = { kind: "edit", folder, id, over, count: ++this.#count, text };
    this.#ownIds.add(id);
    this.#change((edits) => [...edits.filter((other) => other.id !== id), edit]);
  }

  /** The server has the edit. One that was typed after it stays. */
  remove({ id, count }: UnsavedEdit): void {
    this.#change((edits) => edits.filter((edit) => edit.id !== id || edit.count > count));
  }

  /** Takes on what other pages of this workbook have left. This page's own stay the latest. */
  adopt(): void {
    const isNew = ({ id }: Edit): boolean => !this.all.some((edit) => edit.id === id);
    this.all = [...this.stored.read().edits.filter(isNew), ...this.all];
  }

  #change(change: (edits: UnsavedEdit[]) => UnsavedEdit[]): void {
    this.all = change(this.all);
    this.stored.write({ edits: change(this.stored.read().edits) });
  }
}
