import { edited, imported, REASONS, replaced } from "./changes.ts";
import type { AllWork, LessonWork } from "./format.ts";
import { lessonNotes, type Note } from "./notes.ts";
import { NO_PROGRESS, type Progress, progressOf } from "./progress.ts";
import { WorkStore } from "./store.ts";

/** The learner's work on a published site, or from file://. FileWork is that of `npm start`. */
export class BrowserWork {
  readonly store: WorkStore = new WorkStore(() => localStorage);
  readonly progress: (folder: string) => Note<Progress> = lessonNotes("progress", NO_PROGRESS);
  /** Whether a draft goes on to its file in exercises/. */
  readonly hasFiles: boolean = false;

  /** What was last typed into each lesson, on this page. */
  readonly #typed = new Map<string, string>();

  /** The lesson's code. Undefined stands for its starter. */
  textOf(folder: string): string | undefined {
    return this.store.get(folder).draft?.text;
  }

  hasBegun(folder: string): boolean {
    return this.store.get(folder).draft !== null;
  }

  isBeingTyped(folder: string): boolean {
    return this.#typed.get(folder) === this.textOf(folder);
  }

  /** The learner typed `text` over `seen`. */
  edit(folder: string, seen: string, text: string): void {
    // What passed before a reset says nothing of a fresh start.
    if (!this.hasBegun(folder)) this.progress(folder).write(progressOf(this, folder));
    this.#typed.set(folder, text);
    this.store.update(folder, (work) => edited(work, seen, text));
  }

  reset(folder: string, _starter: string): void {
    this.store.update(folder, (work) => replaced(work, null, REASONS.reset));
  }

  restore(folder: string, text: string): void {
    this.store.update(folder, (work) => replaced(work, { text, score: null }, REASONS.restore));
  }

  import(folder: string, incoming: LessonWork): void {
    this.store.update(folder, (own) => imported(own, incoming));
  }

  export(): AllWork {
    return this.store.all();
  }

  /** Resolves once all that can be saved has been. Here, each edit is saved as it is made. */
  async save(): Promise<void> {}

  /** Whether the lesson's code is where it is meant to be kept. */
  isSaved(_folder: string): boolean {
    return !this.store.hasUnsaved;
  }

  /** The text of the file, while the learner has to choose between it and the draft. */
  rivalOf(_folder: string): string | undefined {
    return undefined;
  }

  takeRival(_folder: string): void {}

  get warnings(): string[] {
    return this.store.warnings;
  }

  get wouldBeLost(): boolean {
    return this.store.hasUnsaved;
  }

  /** Another tab has written to `key` of localStorage. */
  changedElsewhere(_key: string | null): void {
    this.store.refresh();
  }
}
