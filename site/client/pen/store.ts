// The reader's Pen programs. Each has a key of its own, and none is written over unseen.

import { titleOf } from "../../shared/pen.ts";

const VERSION = 1;
export const PROGRAM_PREFIX = "offside:pen:";
export const DELETED_PREFIX = "offside:deleted-pen:";

export interface KeptProgram {
  key: string;
  source: string;
  /** When it was last changed, in milliseconds since 1970. */
  changed: number;
}

/** Programs with the same title are numbered in the order of their keys, which is their age. */
export function nameOf({ key, source }: KeptProgram, all: KeptProgram[]): string {
  const title = titleOf(source);
  const older = all.filter((other) => other.key < key && titleOf(other.source) === title);
  return older.length > 0 ? `${title} (${older.length + 1})` : title;
}

export class ProgramStore {
  readonly #storage: () => Storage;
  readonly #prefix: string;

  /** `storage` is a function because the mere mention of a blocked localStorage throws. */
  constructor(storage: () => Storage, prefix: string = PROGRAM_PREFIX) {
    this.#prefix = prefix;
    this.#storage = storage;
  }

  /** The newest first. Those that are damaged, or from a newer release, are named and left alone. */
  list(): { programs: KeptProgram[]; unreadable: string[] } {
    const programs: KeptProgram[] = [];
    const unreadable: string[] = [];
    for (const key of this.#keys()) {
      const program = this.#read(key);
      if (program) programs.push(program);
      else unreadable.push(key);
    }
    return { programs: programs.sort((a, b) => b.changed - a.changed), unreadable };
  }

  /**
   * Keeps `source` in place of `old`. With no `old`, or if another tab has changed that since, it
   * is a new program. Throws if storage is blocked or full.
   */
  save(source: string, old?: KeptProgram): KeptProgram {
    const changed = Date.now();
    const fresh = `${this.#prefix}${changed}-${Math.random().toString(36).slice(2, 8)}`;
    const key = old && this.#isCurrent(old) ? old.key : fresh;
    this.#storage().setItem(key, JSON.stringify({ version: VERSION, source, changed }));
    return { key, source, changed };
  }

  /** What another tab has changed since is no longer that program, and stays. */
  remove(program: KeptProgram): void {
    if (this.#isCurrent(program)) this.#storage().removeItem(program.key);
  }

  #isCurrent({ key, source }: KeptProgram): boolean {
    return this.#read(key)?.source === source;
  }

  #keys(): string[] {
    try {
      return Object.keys(this.#storage()).filter((key) => key.startsWith(this.#prefix));
    } catch {
      return [];
    }
  }

  #read(key: string): KeptProgram | undefined {
    try {
      const { version, source, changed } = JSON.parse(this.#storage().getItem(key) ?? "");
      const fits = version === VERSION && typeof source === "string" && Number.isFinite(changed);
      return fits ? { key, source, changed } : undefined;
    } catch {
      return undefined;
    }
  }
}
