// The small things that a browser remembers beside the drafts.

const VERSION = 1;

/** One record in localStorage. What storage will not take lasts as long as the page. */
export class Note<Fields extends object> {
  readonly #key: string;
  readonly #blank: Fields;
  #unsaved: Fields | undefined;

  /** `blank` gives each field's first value, which also stands in for one of the wrong type. */
  constructor(name: string, blank: Fields) {
    this.#key = `offside:${name}`;
    this.#blank = blank;
  }

  get isOnlyInMemory(): boolean {
    return this.#unsaved !== undefined;
  }

  read(): Fields {
    if (this.#unsaved) return this.#unsaved;
    const stored = this.#stored();
    const fields = Object.entries(this.#blank).map(([name, blank]) => {
      const fits = stored.version === VERSION && stored[name]?.constructor === blank.constructor;
      return [name, fits ? stored[name] : blank];
    });
    return Object.fromEntries(fields);
  }

  write(changes: Partial<Fields>): void {
    this.#unsaved = { ...this.read(), ...changes };
    if (Number(this.#stored().version) > VERSION) return;
    try {
      localStorage.setItem(this.#key, JSON.stringify({ version: VERSION, ...this.#unsaved }));
      this.#unsaved = undefined;
    } catch {
      // Storage is blocked or full.
    }
  }

  #stored(): Record<string, unknown> {
    try {
      return Object(JSON.parse(localStorage.getItem(this.#key) ?? "{}"));
    } catch {
      return {};
    }
  }
}

/** A browser may erase a site's storage when the disk is short, or the site long unvisited. */
export function askToKeepStorage(): void {
  navigator.storage?.persist?.().catch(() => false);
}

export interface Reader {
  editorClosed: boolean;
  /** The folder of the lesson that they last worked on. */
  lesson: string;
}

export const reader: Note<Reader> = new Note<Reader>("reader", { editorClosed: false, lesson: "" });

/** A short name for a text, by which to notice that it has changed (32-bit FNV-1a). */
export function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}
