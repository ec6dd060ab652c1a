import type { ExerciseFile, WholeChange } from "../../../shared/live.ts";
import { applied, edited, imported, lastReset } from "./changes.ts";
import type { AllWork, LessonWork } from "./format.ts";
import { askToKeepStorage, Note } from "./notes.ts";
import { NO_PROGRESS, type Progress } from "./progress.ts";
import { WorkStore } from "./store.ts";

/** An undefined `text` stands for the starter. */
export type LessonState = Omit<ExerciseFile, "text"> & { text?: string; isSaved: boolean };

/** The learner's work on a published site, or from file://. FileWork is that of `npm start`. */
export class BrowserWork {
  readonly store: WorkStore = new WorkStore(() => localStorage);
  /** Whether the work is in the files of exercises/. */
  readonly hasFiles: boolean = false;

  readonly #progress: Record<string, Note<Progress>> = {};
  /** What was last typed into each lesson, on this page. */
  readonly #typed = new Map<string, string>();

  stateOf(folder: string): LessonState {
    const work = this.store.get(folder);
    return {
      text: work.draft?.text,
      begun: work.draft !== null,
      history: work.backups,
      canUndoReset: lastReset(work) !== undefined,
      isSaved: !this.store.hasUnsaved,
    };
  }

  textOf(folder: string): string | undefined {
    return this.stateOf(folder).text;
  }

  hasBegun(folder: string): boolean {
    return this.stateOf(folder).begun;
  }

  progress(folder: string): Note<Progress> {
    this.#progress[folder] ??= new Note(`progress:${folder}`, NO_PROGRESS);
    return this.#progress[folder];
  }

  progressOf(folder: string): Progress {
    const progress = this.progress(folder).read();
    return this.hasBegun(folder) ? progress : { ...NO_PROGRESS, choices: progress.choices };
  }

  isBeingTyped(folder: string): boolean {
    return this.#typed.get(folder) === this.textOf(folder);
  }

  /** The learner typed `text` over `seen`. */
  edit(folder: string, seen: string, text: string): void {
    // What passed before a reset says nothing of a fresh start.
    if (!this.hasBegun(folder)) this.progress(folder).write(this.progressOf(folder));
    if (!this.hasFiles && this.#typed.size === 0) askToKeepStorage();
    this.#typed.set(folder, text);
    this.storeEdit(folder, seen, text);
  }

  protected storeEdit(folder: string, seen: string, text: string): void {
    this.store.update(folder, (work) => edited(work, seen, text));
  }

  replace(folder: string, change: WholeChange): void {
    this.store.update(folder, (work) => applied(work, change));
  }

  /** Says whether it could. If not, a warning says why. */
  async import(folder: string, incoming: LessonWork): Promise<boolean> {
    askToKeepStorage();
    this.store.update(folder, (own) => imported(own, incoming));
    return true;
  }

  export(): AllWork {
    return this.store.all();
  }

  /** Resolves once all that can be saved has been. Here, each edit is saved as it is made. */
  async save(): Promise<void> {}

  get warnings(): string[] {
    return this.store.warnings;
  }

  get wouldBeLost(): boolean {
    return this.store.hasUnsaved;
  }
}
