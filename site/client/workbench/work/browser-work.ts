import type { TestVerdict } from "../../../../tools/grader/run/verdict.ts";
import type { ExerciseFile, Submission, WholeChange } from "../../../shared/live.ts";
import { applied, edited, imported, lastReset } from "./changes.ts";
import type { AllWork, LessonWork } from "./format.ts";
import { askToKeepStorage, Note } from "./notes.ts";
import { markOf, NO_PROGRESS, type Progress } from "./progress.ts";
import { WorkStore } from "./store.ts";

/** An undefined `text` stands for the starter. */
export type LessonState = Omit<ExerciseFile, "text"> & { text?: string; isSaved: boolean };

export interface Vitest {
  /** Rejects with a sentence for the learner. `signal` calls off a run that has yet to start. */
  verdictOn(folder: string, submission: Submission, signal?: AbortSignal): Promise<TestVerdict>;
  /** The lessons on which a verdict is on its way, or could not be had. */
  asked: Set<string>;
}

/** The learner's work on a published site, or from file://. FileWork is that of `npm start`. */
export class BrowserWork {
  readonly store: WorkStore = new WorkStore(() => localStorage);
  /** Whether the work is in the files of exercises/. */
  readonly hasFiles: boolean = false;
  /** Where it is at hand, a lesson is done only on its word. */
  vitest: Vitest | undefined;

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
    if (!this.hasBegun(folder)) return { ...NO_PROGRESS, choices: progress.choices };
    if (!this.vitest || !progress.done) return progress;
    const isConfirmed = progress.byVitest && !this.hasChanged(folder);
    return { ...progress, done: isConfirmed, needsVitest: !isConfirmed };
  }

  /** Since its last run. Code that is being typed is half-written, and keeps its ticks till the next. */
  hasChanged(folder: string): boolean {
    const text = this.textOf(folder) ?? "";
    if (text === this.#typed.get(folder)) return false;
    this.#typed.delete(folder);
    return markOf(text) !== this.progress(folder).read().checked;
  }

  /** The learner typed `text` over `seen`. */
  edit(folder: string, seen: string, text: string): void {
    // Typing must not bring back a tick that a reset, or a change from outside, has taken away.
    if (this.#typed.get(folder) !== seen || !this.hasBegun(folder))
      this.progress(folder).write(this.progressOf(folder));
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
