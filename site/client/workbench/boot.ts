// Every page loads this. It stays small, and fetches the editor only when a reader comes near it.

import { pageStore } from "./work/page-store.ts";
import { drawTicks, mountTransfer, storageWarnings } from "./work/sidebar.ts";

function boot(): void {
  const store = pageStore();
  store.subscribe(() => drawTicks(store));
  drawTicks(store);
  const home = document.getElementById("your-work");
  if (home) mountTransfer(home, store);
  home?.append(storageWarnings(store));
}

if (document.readyState === "loading") addEventListener("DOMContentLoaded", boot);
else boot();
