import { KEY_PREFIX, WorkStore } from "./store.ts";

const SHARED = Symbol.for("offside.work");

function open(): WorkStore {
  const store = new WorkStore(() => localStorage);
  addEventListener("storage", ({ key }) => {
    if (key === null || key.startsWith(KEY_PREFIX)) store.refresh();
  });
  // A page that Back brings out of the browser's cache has missed every storage event.
  addEventListener("pageshow", () => store.refresh());
  addEventListener("beforeunload", (event) => {
    if (store.hasUnsaved) event.preventDefault();
  });
  return store;
}

/** The page's scripts are separate bundles, but must share one store: it holds unsaved drafts. */
export function pageStore(): WorkStore {
  const globals = globalThis as { [SHARED]?: WorkStore };
  globals[SHARED] ??= open();
  return globals[SHARED];
}
