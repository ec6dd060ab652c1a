import { type FSWatcher, readFileSync, statSync, watch } from "node:fs";
import { dirname, join } from "node:path";

/** Long enough for the several writes of one save to be over. */
const SETTLE_MS = 10;
const POLL_MS = 200;

/** Some drives send no events and do not say so, so even a watched folder is looked at this often. */
const FALLBACK_POLL_MS = 2000;

/** The content counts as well as the time, which some drives keep only to the second. */
function fingerprint(file: string): string {
  try {
    return `${statSync(file).mtimeMs} ${readFileSync(file, "latin1")}`;
  } catch {
    return "";
  }
}

function tryToWatch(folder: string, onEvent: () => void): FSWatcher | undefined {
  try {
    return watch(folder, onEvent).on("error", onEvent);
  } catch {
    return undefined;
  }
}

/**
 * Reports each save of the files that it is told of, by their paths within `root`. It watches their
 * folders, because many editors save by renaming a new file over the old.
 */
export class Watcher {
  readonly #root: string;
  readonly #poll: boolean;
  readonly #onSave: (path: string) => void;
  readonly #since = Date.now();
  readonly #seen = new Map<string, string>();
  readonly #folders = new Map<string, () => void>();

  constructor(root: string, poll: boolean, onSave: (path: string) => void) {
    this.#root = root;
    this.#poll = poll;
    this.#onSave = onSave;
  }

  add(paths: string[]): void {
    for (const path of paths) {
      if (this.#seen.has(path)) continue;
      const now = fingerprint(join(this.#root, path));
      // A file is heard of only after a run has read it, and it may have been saved again since.
      this.#seen.set(path, Number.parseFloat(now) > this.#since ? "" : now);
      const folder = dirname(path);
      if (!this.#folders.has(folder)) this.#folders.set(folder, this.#watch(folder));
    }
  }

  close(): void {
    for (const stop of this.#folders.values()) stop();
  }

  #look(folder: string): void {
    for (const [path, before] of [...this.#seen]) {
      if (dirname(path) !== folder) continue;
      const now = fingerprint(join(this.#root, path));
      this.#seen.set(path, now);
      if (now !== before) this.#onSave(path);
    }
  }

  #watch(folder: string): () => void {
    const look = (): void => this.#look(folder);
    let settling: NodeJS.Timeout | undefined;
    const lookSoon = (): void => {
      clearTimeout(settling);
      settling = setTimeout(look, SETTLE_MS);
    };
    const watcher = this.#poll ? undefined : tryToWatch(join(this.#root, folder), lookSoon);
    const polling = setInterval(look, watcher ? FALLBACK_POLL_MS : POLL_MS);
    return () => {
      watcher?.close();
      clearInterval(polling);
      clearTimeout(settling);
    };
  }
}
