// Ticks come from the code. Where that has changed since its tests were run, in the learner's own
// editor, by an import or with the book itself, the page runs them again unasked.

import { loadAsset } from "../assets.ts";
import type { Recheck } from "../report/recheck.ts";
import type { BrowserWork } from "./browser-work.ts";
import { markOf } from "./progress.ts";
import { folderOf, lessonLinks } from "./ticks.ts";

const SETTLE_MS = 300;

export function keepProgressCurrent(work: BrowserWork): void {
  let running: string | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function isStale(folder: string): boolean {
    const { checked, trying } = work.progress(folder).read();
    // Code that is being typed is half-written, and keeps its ticks until the learner runs it.
    if (!work.hasBegun(folder) || work.isBeingTyped(folder)) return false;
    return ![checked, trying].includes(markOf(work.textOf(folder) ?? ""));
  }

  async function look(): Promise<void> {
    if (running || document.hidden) return;
    const folder = lessonLinks().map(folderOf).find(isStale);
    if (!folder) return;
    running = folder;
    try {
      await (await loadAsset<Recheck>("recheck"))(folder);
      lookSoon();
    } catch {
      // Its script did not load. The ticks stay as they were.
    }
    running = undefined;
  }

  function lookSoon(): void {
    clearTimeout(timer);
    timer = setTimeout(look, SETTLE_MS);
  }

  work.store.subscribe(lookSoon);
  document.addEventListener("visibilitychange", lookSoon);
  addEventListener("pagehide", () => running && work.progress(running).write({ trying: "" }));
}
