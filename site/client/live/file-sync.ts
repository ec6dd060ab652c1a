// Carries drafts to their files, and news of the files to the page, one request at a time.
import type { ExerciseFiles } from "../../shared/live.ts";
import { kept, REASONS } from "../workbench/work/changes.ts";
import { lessonNotes } from "../workbench/work/notes.ts";
import type { WorkStore } from "../workbench/work/store.ts";
import type { FileServer } from "./server.ts";

const TYPING_PAUSE_MS = 500;

/** What a draft was made from. A draft of a published site, or of an older release, has none. */
interface Basis {
  /** The file's text as the learner saw it, and any that has been sent since and may have landed. */
  over: string[];
  replaces: boolean;
}

const NO_BASIS: Basis = { over: [], replaces: false };

export class FileSync {
  /** As the server last told of them. */
  files: ExerciseFiles;
  readonly #server: FileServer;
  readonly #store: WorkStore;
  readonly #basis = lessonNotes("basis", NO_BASIS);
  /** The lessons whose drafts this tab sends. Two tabs that sent one draft would race. */
  readonly #own = new Set<string>();
  /** What this page last wrote to each file. */
  readonly #written = new Map<string, string>();
  /** Why a lesson's draft was not saved, or under "" why the files were not read. */
  readonly #troubles = new Map<string, string>();
  #queue: Promise<void> = Promise.resolve();
  #pause: ReturnType<typeof setTimeout> | undefined;

  constructor(server: FileServer, files: ExerciseFiles, store: WorkStore) {
    this.#server = server;
    this.files = files;
    this.#store = store;
  }

  get troubles(): string[] {
    const faults = Object.values(this.files).flatMap(({ fault }) => fault ?? []);
    return [...new Set([...faults, ...this.#troubles.values()])];
  }

  /** Notes the text of the file that the lesson's next draft may be saved over. */
  expect(folder: string, text: string | undefined, replaces = false): void {
    this.#basis(folder).write({ over: text === undefined ? [] : [text], replaces });
  }

  isInConflict(folder: string): boolean {
    const [file, { draft }] = [this.files[folder], this.#store.get(folder)];
    if (!file || !draft || file.fault || draft.text === file.text) return false;
    const { over } = this.#basis(folder).read();
    return over.length === 0 ? file.begun : !over.includes(file.text);
  }

  sendSoon(folder: string): void {
    this.#own.add(folder);
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => this.run(), TYPING_PAUSE_MS);
  }

  /** Takes on every draft that is waiting, as a tab does when the learner turns to it. */
  adopt(): void {
    for (const folder of Object.keys(this.files)) this.#own.add(folder);
  }

  leave(folder: string): void {
    this.#own.delete(folder);
  }

  /** Sends what is waiting. If `look` is set, it first asks how the files stand. */
  run(look = false): Promise<void> {
    this.#queue = this.#queue.then(async () => {
      if (look) await this.#attempt("", async () => this.#learn(await this.#server.read()));
      for (const folder of this.#own) await this.#attempt(folder, () => this.#send(folder));
      this.#store.refresh();
    });
    return this.#queue;
  }

  async #attempt(subject: string, action: () => Promise<void>): Promise<void> {
    try {
      await action();
      this.#troubles.delete(subject);
    } catch (error) {
      this.#troubles.set(subject, (error as Error).message);
    }
  }

  /** An editor that had an old copy open may just have saved it over this page's work. */
  #learn(files: ExerciseFiles): void {
    this.files = { ...this.files, ...files };
    for (const [folder, text] of this.#written) {
      if (this.files[folder].text === text) continue;
      this.#written.delete(folder);
      this.#store.update(folder, (work) => kept(work, text, REASONS.file));
    }
  }

  async #send(folder: string): Promise<void> {
    const [file, text] = [this.files[folder], this.#store.get(folder).draft?.text];
    if (!file || text === undefined || file.fault || this.isInConflict(folder)) return;
    const basis = this.#basis(folder);
    const { replaces } = basis.read();
    basis.write({ over: [file.text, text] });
    const { saved, files } = await this.#server.write(folder, { ...file, text, replaces });
    if (!saved) {
      this.#learn(files);
      // A file that was only saved again, with other line ends, say, is no conflict.
      return files[folder].version === file.version ? undefined : this.#send(folder);
    }
    Object.assign(this.files, files);
    if (files[folder].begun) this.#written.set(folder, files[folder].text);
    else this.#written.delete(folder);
    this.#settle(folder, text, replaces);
  }

  /** The file holds `text`. Whatever was typed meanwhile now stands on that. */
  #settle(folder: string, text: string, didReplace: boolean): void {
    const { draft } = this.#store.get(folder);
    const { over, replaces } = this.#basis(folder).read();
    if (draft?.text === text) {
      // In this order, since another tab would take a draft with no basis for a conflict.
      this.#store.update(folder, (work) => ({ ...work, draft: null }));
      this.expect(folder, undefined);
    } else if (draft && over.length > 0) {
      this.expect(
        folder,
        this.files[folder].text,
        replaces && !(didReplace && over.includes(text)),
      );
    }
  }
}
