// Under `npm start` the work is the file, and its history is the server's. The page holds only
// the edits that the server has yet to take.
import type { Change, ExerciseFiles, WholeChange } from "../../shared/live.ts";
import { BrowserWork, type LessonState } from "../workbench/work/browser-work.ts";
import { NO_WORK } from "../workbench/work/changes.ts";
import type { AllWork, LessonWork } from "../workbench/work/format.ts";
import { Note } from "../workbench/work/notes.ts";
import { RESCUE } from "../workbench/work/store.ts";
import type { Ask } from "./server.ts";
import { type UnsavedEdit, UnsavedEdits } from "./unsaved.ts";

const TYPING_PAUSE_MS = 500;

export class FileWork extends BrowserWork {
  override readonly hasFiles = true;
  readonly #ask: Ask;
  readonly #files: ExerciseFiles;
  readonly #unsaved: UnsavedEdits;
  /** The lessons whose files held other code than the page thought, and so were not written. */
  readonly #leftAlone = new Set<string>();
  #troubles: string[] = [];
  #queue = Promise.resolve(true);
  /** A save that has yet to start. It will serve whoever asks meanwhile. */
  #nextSave: Promise<boolean> | undefined;
  #pause: ReturnType<typeof setTimeout> | undefined;

  constructor(ask: Ask, files: ExerciseFiles, workbook: string) {
    super();
    this.#ask = ask;
    this.#files = files;
    this.#unsaved = new UnsavedEdits(workbook);
  }

  override stateOf(folder: string): LessonState {
    const file = this.#files[folder] ?? super.stateOf(folder);
    const edit = this.#unsaved.latest(folder);
    return {
      ...file,
      ...(edit && { text: edit.text, begun: true }),
      isSaved: !edit && !file.fault,
    };
  }

  protected override storeEdit(folder: string, seen: string, text: string): void {
    this.#unsaved.add(folder, seen, text);
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => this.save(), TYPING_PAUSE_MS);
    this.store.refresh();
  }

  override replace(folder: string, change: WholeChange): void {
    this.#leftAlone.delete(folder);
    void this.#exchange(folder, [{ ...change, over: this.textOf(folder) }]);
  }

  /** The draft goes into a file that holds no work, or just `over`. Else it joins the history. */
  override import(folder: string, { draft, backups }: LessonWork, over?: string): Promise<boolean> {
    const changes: Change[] = backups.map((backup) => ({ ...backup, kind: "keep" }));
    if (draft) changes.push({ kind: "import", text: draft.text, over });
    return this.#exchange(folder, changes);
  }

  override export(): AllWork {
    const all: AllWork = {};
    for (const folder of Object.keys(this.#files)) {
      const { begun, text = "", history } = this.stateOf(folder);
      const backups = history.map((earlier) => ({ ...earlier, score: null }));
      if (begun || backups.length > 0)
        all[folder] = { draft: begun ? { text, score: null } : null, backups };
    }
    return all;
  }

  /** Sends the edits that are waiting, and learns how the files stand. */
  override async save(): Promise<void> {
    this.#nextSave ??= this.#queue.then(() => {
      this.#nextSave = undefined;
      return this.#exchange();
    });
    await this.#nextSave;
  }

  /** Hands over what other pages have left in the browser: unsaved edits, and whole drafts. */
  async adopt(): Promise<void> {
    this.#unsaved.adopt();
    for (const [folder, work] of Object.entries(this.store.all())) {
      if (!this.#files[folder] || (!work.draft && work.backups.length === 0)) continue;
      const basis = new Note(`basis:${folder}`, { over: [] as string[] }).read();
      const over = basis.over.find((text) => text === this.#files[folder].text);
      if (await this.import(folder, work, over)) this.store.update(folder, () => NO_WORK);
    }
    await this.save();
  }

  override get warnings(): string[] {
    const faults = Object.values(this.#files).flatMap(({ fault }) => fault ?? []);
    const comfort = this.wouldBeLost ? RESCUE : "Until then, your edits stay in this browser.";
    const paths = [...this.#leftAlone].map((folder) => `exercises/${folder}.ts`).join(", ");
    return [
      ...[...new Set([...faults, ...this.#troubles])].map((trouble) => `${trouble} ${comfort}`),
      ...Object.values(this.#files).flatMap(({ renamed }) => renamed ?? []),
      paths &&
        `Other code was in ${paths}, and stays there. This browser’s is under the lesson’s editor, in “Earlier drafts”.`,
      ...super.warnings.filter((warning) => !warning.endsWith(RESCUE)),
    ].filter(Boolean);
  }

  override get wouldBeLost(): boolean {
    return this.#unsaved.stored.isOnlyInMemory && this.#unsaved.all.length > 0;
  }

  /**
   * Sends the waiting edits first, so that a backup holds the last keys typed. Requests go one at
   * a time, so no answer is older than the one before it. Says whether all got through.
   */
  #exchange(folder?: string, changes: (Change | undefined)[] = [undefined]): Promise<boolean> {
    this.#queue = this.#queue.then(async () => {
      const troubles: string[] = [];
      const note = ({ message }: Error): unknown => troubles.push(message);
      for (const edit of this.#unsaved.all) await this.#send(edit.folder, edit).catch(note);
      for (const change of changes) await this.#send(folder, change).catch(note);
      this.#troubles = troubles;
      this.store.refresh();
      return troubles.length === 0;
    });
    return this.#queue;
  }

  async #send(folder = "", change?: Change | UnsavedEdit): Promise<void> {
    const { isMade, files } = await this.#ask(folder, change);
    Object.assign(this.#files, files);
    if (change && "folder" in change) this.#unsaved.remove(change);
    if (!isMade && change && "text" in change) this.#leftAlone.add(folder);
    this.store.refresh();
  }
}
