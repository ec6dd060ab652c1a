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

  const isStale = (folder: string): boolean =>
    work.hasChanged(folder) && work.progressOf(folder).trying !== markOf(work.textOf(folder) ?? "");
  const isUnconfirmed = (folder: string): boolean =>
    work.vitest?.asked.has(folder) === false &&
    work.progressOf(folder).needsVitest &&
    work.progressOf(folder).checked === markOf(work.textOf(folder) ?? "");

  async function look(): Promise<void> {
    if (running || document.hidden) return;
    const all = [document.documentElement, ...lessonLinks()].map(folderOf);
    const begun = all.filter((folder) => folder && work.hasBegun(folder));
    // Vitest is slow, so every lesson has the browser's own run first.
    const folder = begun.find(isStale) ?? begun.find(isUnconfirmed);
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

  lookSoon();
  work.store.subscribe(lookSoon);
  document.addEventListener("visibilitychange", lookSoon);
  addEventListener("pagehide", () => running && work.progress(running).write({ trying: "" }));
}
