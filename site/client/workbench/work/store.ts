import { imported, NO_WORK } from "./changes.ts";
import { type AllWork, type LessonWork, NewerWork, readRecord, writeRecord } from "./format.ts";

/** One key for each lesson, so that tabs on different lessons never write over each other. */
export const KEY_PREFIX = "offside:work:";
const DAMAGED_PREFIX = "offside:damaged:";

export const RESCUE = "Your changes last only while this page is open, so download or export them.";
const BLOCKED = `This browser blocks storage for the site. ${RESCUE}`;
const FULL = `This browser's storage is full. ${RESCUE}`;

/** Drafts and their history. What storage will not take stays in memory, with a warning. */
export class WorkStore {
  readonly #storage: () => Storage;
  readonly #unsaved = new Map<string, { work: LessonWork; over: string | null }>();
  readonly #warnings = new Map<string, string>();
  readonly #listeners = new Set<() => void>();

  /** `storage` is a function because the mere mention of a blocked localStorage throws. */
  constructor(storage: () => Storage) {
    this.#storage = storage;
  }

  get warnings(): string[] {
    return [...new Set(this.#warnings.values())];
  }

  get hasUnsaved(): boolean {
    return this.#unsaved.size > 0;
  }

  subscribe(listener: () => void): void {
    this.#listeners.add(listener);
  }

  /** Tells every listener to look again, as when another tab has written. */
  refresh(): void {
    for (const listener of this.#listeners) listener();
  }

  get(folder: string): LessonWork {
    return this.#unsaved.get(folder)?.work ?? this.#read(folder) ?? NO_WORK;
  }

  all(): AllWork {
    const stored = this.#attempt((storage) => Object.keys(storage)) ?? [];
    const folders = stored
      .filter((key) => key.startsWith(KEY_PREFIX))
      .map((key) => key.slice(KEY_PREFIX.length));
    const entries = [...folders, ...this.#unsaved.keys()]
      .sort()
      .map((folder) => [folder, this.get(folder)] as const);
    return Object.fromEntries(entries.filter(([, work]) => work !== NO_WORK));
  }

  update(folder: string, change: (work: LessonWork) => LessonWork): void {
    const before = this.get(folder);
    const work = change(before);
    if (work !== before) this.#write(folder, work);
    this.refresh();
  }

  #write(folder: string, changed: LessonWork): void {
    const stored = this.#read(folder);
    const over = stored ? writeRecord(stored) : null;
    // Another tab may have saved while this one could not.
    const overtaken = stored && (this.#unsaved.get(folder)?.over ?? over) !== over;
    const work = overtaken ? imported(stored, changed) : changed;
    if (stored && this.#set(folder, KEY_PREFIX + folder, writeRecord(work))) {
      this.#unsaved.delete(folder);
    } else {
      this.#unsaved.set(folder, { work, over });
    }
  }

  /** Undefined means that the lesson's key is out of reach, or holds what must not be replaced. */
  #read(folder: string): LessonWork | undefined {
    const json = this.#attempt((storage) => storage.getItem(KEY_PREFIX + folder));
    if (json === undefined) return undefined;
    try {
      return json === null ? NO_WORK : readRecord(json);
    } catch (error) {
      const problem = `The saved draft of ${folder} cannot be read: ${(error as Error).message}.`;
      if (error instanceof NewerWork) {
        this.#warnings.set(folder, `${problem} It is left as it is. ${RESCUE}`);
        return undefined;
      }
      return this.#setAside(folder, json ?? "", problem) ? NO_WORK : undefined;
    }
  }

  #setAside(folder: string, json: string, problem: string): boolean {
    const key = `${DAMAGED_PREFIX}${folder}:${Date.now()}`;
    if (!this.#set(folder, key, json)) return false;
    this.#storage().removeItem(KEY_PREFIX + folder);
    this.#warnings.set(key, `${problem} It was set aside in local storage, as ${key}.`);
    return true;
  }

  #set(folder: string, key: string, value: string): boolean {
    try {
      this.#storage().setItem(key, value);
      this.#warnings.delete(folder);
      return true;
    } catch (error) {
      this.#warnings.set(folder, (error as Error).name === "QuotaExceededError" ? FULL : BLOCKED);
      return false;
    }
  }

  #attempt<T>(action: (storage: Storage) => T): T | undefined {
    try {
      return action(this.#storage());
    } catch {
      this.#warnings.set(KEY_PREFIX, BLOCKED);
      return undefined;
    }
  }
}
