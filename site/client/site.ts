// The script of every page. It runs before the first paint, so it stays small.
import { addCopyButtons } from "./copy.ts";
import { openLinkedFolds } from "./page/folds.ts";
import { connectThemeToggle, restoreTheme } from "./page/theme.ts";
import { part } from "./parts.ts";
import { connectSearch } from "./search/open.ts";
import { restoreDock } from "./workbench/dock-state.ts";

function connectSidebar(): void {
  const sidebar = part(".sidebar");
  const current = sidebar.querySelector<HTMLElement>("[aria-current]")?.parentElement;
  if (current && current.offsetTop + current.offsetHeight > sidebar.clientHeight) {
    sidebar.scrollTop = current.offsetTop - sidebar.clientHeight / 3;
  }
  // On a phone the sidebar covers the text, and a link within the page would leave it open.
  sidebar.addEventListener("click", ({ target }) => {
    if ((target as Element).closest("a")) sidebar.togglePopover(false);
  });
}

document.documentElement.classList.add("has-script");
restoreTheme();
restoreDock();
addEventListener("DOMContentLoaded", () => {
  connectThemeToggle();
  connectSidebar();
  connectSearch();
  addCopyButtons();
  openLinkedFolds();
});
