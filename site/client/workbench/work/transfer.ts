// Export and import, in the contents of every page.

import { loadAsset } from "../assets.ts";
import { button, download, fill, h } from "../dom.ts";
import type { BrowserWork } from "./browser-work.ts";
import { type AllWork, writeExport } from "./format.ts";
import type { readImport } from "./import-file.ts";
import { folderOf, lessonLinks } from "./ticks.ts";

const EXPORT_NAME = "offside-work.json";

function drafts(all: AllWork): string {
  const count = Object.values(all).filter((work) => work.draft).length;
  return count === 1 ? "1 draft" : `${count} drafts`;
}

function exportAll(work: BrowserWork): string {
  const all = work.export();
  if (Object.keys(all).length === 0) return "There are no drafts to export yet.";
  download(EXPORT_NAME, writeExport(all));
  return `Exported ${drafts(all)} as ${EXPORT_NAME}.`;
}

async function importAll(work: BrowserWork, files: File[]): Promise<string> {
  const incoming: AllWork[] = [];
  for (const file of files) {
    try {
      const read = await loadAsset<typeof readImport>("import-file");
      incoming.push(await read(file, lessonLinks().map(folderOf)));
    } catch (error) {
      return `${file.name} was not imported: ${(error as Error).message}. Nothing has changed.`;
    }
  }
  for (const [folder, one] of incoming.flatMap(Object.entries)) {
    if (!(await work.import(folder, one))) return `The import stopped at ${folder}.`;
  }
  const all: AllWork = Object.assign({}, ...incoming);
  if (!work.hasFiles)
    return `Imported ${drafts(all)}. Any that they replaced are under “Earlier drafts”.`;
  const saved = Object.entries(all).filter(
    ([folder, one]) => work.textOf(folder) === one.draft?.text,
  );
  return `Imported ${drafts(all)}, and saved ${drafts(Object.fromEntries(saved))} in exercises/.`;
}

/** For the end of a lesson, where the browser holds the only copy of the work. */
export function exportOffer(work: BrowserWork): HTMLElement {
  const words = h("span", { role: "status" }, "A browser may erase your work in time.");
  const save = button("Export a copy", () => fill(words, exportAll(work)), "wb-link");
  return h("p", {}, words, " ", save);
}

export function mountTransfer(home: HTMLElement, work: BrowserWork): void {
  const where = work.hasFiles ? "in the files of exercises/" : "in this browser only";
  const status = h("p", { class: "wb-note", role: "status" });
  const picker = h("input", { type: "file", accept: ".json,.ts", multiple: "", hidden: "" });
  picker.addEventListener("change", async () => {
    if (picker.files?.length) fill(status, await importAll(work, [...picker.files]));
    // Otherwise the same file could not be chosen twice running.
    picker.value = "";
  });
  const buttons = h(
    "div",
    { class: "wb-row" },
    button("Export drafts", () => fill(status, exportAll(work))),
    button("Import drafts", () => picker.click()),
  );
  fill(home, h("p", { class: "quiet" }, `Your work is saved ${where}.`), buttons, picker, status);
}
