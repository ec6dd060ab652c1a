import { part } from "../parts.ts";
import { loadFile } from "../workbench/assets.ts";

function isShortcut({ key, ctrlKey, metaKey, target, defaultPrevented }: KeyboardEvent): boolean {
  if (defaultPrevented) return false;
  if (ctrlKey || metaKey) return key === "k";
  return key === "/" && !(target as Element).closest("input, textarea, select, [contenteditable]");
}

/** The box opens at once and takes typing, while the script that searches is on its way. */
export function connectSearch(): void {
  const dialog = part<HTMLDialogElement>(".search");
  let isAsked = false;
  const open = (): void => {
    if (!dialog.open) dialog.showModal();
    part<HTMLInputElement>("input", dialog).select();
    if (isAsked) return;
    isAsked = true;
    loadFile("assets/search.js").catch(() => {
      part("[role=status]", dialog).textContent = "The search index could not be loaded.";
      isAsked = false;
    });
  };
  part(".open-search").addEventListener("click", open);
  addEventListener("keydown", (event) => {
    if (!isShortcut(event)) return;
    event.preventDefault();
    open();
  });
  // Only the backdrop is the dialog's own target: its children cover the rest.
  dialog.addEventListener("click", ({ target }) => target === dialog && dialog.close());
}
