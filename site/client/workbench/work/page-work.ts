import type { BrowserWork } from "./browser-work.ts";

const SHARED = Symbol.for("offside.work");

/**
 * The page's scripts are separate bundles, but must share one object: it holds unsaved drafts.
 * The first to call this decides, and under `npm start` that is the server's script.
 */
export function shareWork(make: () => BrowserWork): BrowserWork {
  if (pageWork()) return pageWork();
  const work = make();
  Reflect.set(globalThis, SHARED, work);
  addEventListener("storage", () => work.store.refresh());
  // A page that Back brings out of the browser's cache has missed every storage event.
  addEventListener("pageshow", () => work.store.refresh());
  addEventListener("beforeunload", (event) => {
    if (work.wouldBeLost) event.preventDefault();
  });
  return work;
}

/** For any script that runs after workbench.js. */
export function pageWork(): BrowserWork {
  return Reflect.get(globalThis, SHARED);
}
