// Loads when the search box first opens.

import { type Html, html } from "../../shared/html.ts";
import type { SearchEntry } from "../../shared/search.ts";
import { part, show } from "../parts.ts";
import { siteUrl } from "../workbench/assets.ts";
import { createFinder, type Hit } from "./find.ts";

/** The build writes this into the script, since a page on file:// cannot fetch it. */
declare const SEARCH_ENTRIES: SearchEntry[];

const find = createFinder(SEARCH_ENTRIES);
const dialog = part<HTMLDialogElement>(".search");
const input = part<HTMLInputElement>("input", dialog);
const list = part("[role=listbox]", dialog);
let selected = 0;

function option({ id, page, heading, excerpt }: Hit, index: number): Html {
  return html`<a role="option" id="searchHit${index}" href="${siteUrl(id)}" tabindex="-1">
<span class="label">${page}</span> <strong>${heading}</strong> <span>${excerpt}</span></a>`;
}

function select(index: number): void {
  const options = [...list.children];
  selected = (index + options.length) % options.length;
  for (const one of options) one.setAttribute("aria-selected", String(one === options[selected]));
  input.setAttribute("aria-activedescendant", options[selected]?.id ?? "");
  options[selected]?.scrollIntoView({ block: "nearest" });
}

function update(): void {
  const query = input.value.trim();
  const hits = find(query);
  show(list, html`${hits.map(option)}`);
  list.hidden = hits.length === 0;
  input.setAttribute("aria-expanded", String(hits.length > 0));
  const found = `${hits.length} shown. Use the arrow keys to choose, and Enter to go.`;
  const status = hits.length > 0 ? found : `Nothing matches “${query}”.`;
  part("[role=status]", dialog).textContent = query === "" ? "" : status;
  select(0);
}

input.addEventListener("input", update);
input.addEventListener("keydown", (event) => {
  if (event.isComposing) return;
  if (event.key === "ArrowDown") select(selected + 1);
  else if (event.key === "ArrowUp") select(selected - 1);
  else if (event.key === "Enter") list.querySelector<HTMLElement>("[aria-selected=true]")?.click();
  else return;
  event.preventDefault();
});
// A hit on this same page does not unload it.
list.addEventListener("click", () => dialog.close());
update();
