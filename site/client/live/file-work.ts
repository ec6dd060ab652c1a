// Under `npm start` the work is the file. A draft is only an edit on its way there, and stays in
// the browser until the server has taken it.
import type { ExerciseFiles } from "../../shared/live.ts";
import { BrowserWork } from "../workbench/work/browser-work.ts";
import { kept, REASONS, replaced } from "../workbench/work/changes.ts";
import type { AllWork, LessonWork } from "../workbench/work/format.ts";
import { KEY_PREFIX, RESCUE } from "../workbench/work/store.ts";
import { FileSync } from "./file-sync.ts";
import type { FileServer } from "./server.ts";

export class FileWork extends BrowserWork {
  override readonly hasFiles = true;
  readonly sync: FileSync;

  constructor(server: FileServer, files: ExerciseFiles) {
    super();
    this.sync = new FileSync(server, files, this.store);
  }

  override textOf(folder: string): string | undefined {
    return super.textOf(folder) ?? this.sync.files[folder]?.text;
  }

  override hasBegun(folder: string): boolean {
    return super.hasBegun(folder) || this.sync.files[folder]?.begun;
  }

  override edit(folder: string, seen: string, text: string): void {
    if (super.textOf(folder) !== seen) this.sync.expect(folder, seen);
    super.edit(folder, seen, text);
    this.sync.sendSoon(folder);
  }

  override reset(folder: string, starter: string): void {
    this.#replace(folder, starter, REASONS.reset);
  }

  override restore(folder: string, text: string): void {
    this.#replace(folder, text, REASONS.restore);
  }

  /** Nobody has compared such a draft with the file, so it goes only where no work is. */
  override import(folder: string, incoming: LessonWork): void {
    if (incoming.draft) this.sync.expect(folder, undefined);
    super.import(folder, incoming);
    this.sync.sendSoon(folder);
  }

  override export(): AllWork {
    const all = super.export();
    for (const [folder, { text, begun }] of Object.entries(this.sync.files)) {
      const { draft, backups } = this.store.get(folder);
      if (begun && !draft) all[folder] = { draft: { text, score: null }, backups };
    }
    return all;
  }

  override save(): Promise<void> {
    return this.sync.run();
  }

  override isSaved(folder: string): boolean {
    return !super.hasBegun(folder) && !this.sync.files[folder]?.fault;
  }

  override rivalOf(folder: string): string | undefined {
    return this.sync.isInConflict(folder) ? this.sync.files[folder].text : undefined;
  }

  override takeRival(folder: string): void {
    this.store.update(folder, (work) => replaced(work, null, REASONS.file));
  }

  /** Trouble with the browser's storage matters only while a draft cannot reach its file. */
  override get warnings(): string[] {
    const { troubles } = this.sync;
    const own = super.warnings.filter((one) => troubles.length > 0 || !one.endsWith(RESCUE));
    const comfort = this.store.hasUnsaved ? "" : " Until then, your edits stay in this browser.";
    return [...troubles.map((trouble) => trouble + comfort), ...own];
  }

  override get wouldBeLost(): boolean {
    return super.wouldBeLost && Object.values(this.store.all()).some(({ draft }) => draft);
  }

  override changedElsewhere(key: string | null): void {
    if (key?.startsWith(KEY_PREFIX)) this.sync.leave(key.slice(KEY_PREFIX.length));
    super.changedElsewhere(key);
  }

  /** The server backs the file up, and what the editor held is kept among the earlier drafts. */
  #replace(folder: string, text: string, reason: string): void {
    const file = this.sync.files[folder];
    this.sync.expect(folder, file.text, true);
    this.store.update(folder, (work) =>
      replaced(file.begun ? kept(work, file.text, reason) : work, { text, score: null }, reason),
    );
    this.sync.sendSoon(folder);
    void this.save();
  }
}
