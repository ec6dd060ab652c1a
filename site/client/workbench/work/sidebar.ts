// The part of the workbench that every page has: ticks, export and import.

import { button, download, fill, h } from "../dom.ts";
import { imported } from "./changes.ts";
import { type Draft, readExport, writeExport } from "./format.ts";
import type { WorkStore } from "./store.ts";

const EXPORT_NAME = "offside-work.json";
const LARGEST_IMPORT_MB = 20;

function tick({ score }: Draft): HTMLElement {
  const partly = score ? `${score.passed} of ${score.total} tests pass` : "started";
  const label = score?.done ? "done" : partly;
  const share = score ? score.passed / Math.max(score.total, 1) : 0;
  return h("span", {
    class: score?.done ? "wb-tick wb-tick-done" : "wb-tick",
    style: `--share: ${share}`,
    role: "img",
    title: label,
    "aria-label": label,
  });
}

export function drawTicks(store: WorkStore): void {
  for (const link of document.querySelectorAll<HTMLElement>("a[data-lesson]")) {
    const { draft } = store.get(link.dataset.lesson ?? "");
    link.querySelector(".wb-tick")?.remove();
    if (draft) link.append(tick(draft));
  }
}

function drafts(count: number): string {
  return count === 1 ? "1 draft" : `${count} drafts`;
}

function exportAll(store: WorkStore): string {
  const all = store.all();
  if (Object.keys(all).length === 0) return "There are no drafts to export yet.";
  download(EXPORT_NAME, writeExport(all));
  const count = Object.values(all).filter((work) => work.draft).length;
  return `Exported ${drafts(count)} as ${EXPORT_NAME}.`;
}

async function importAll(store: WorkStore, file: File): Promise<string> {
  try {
    if (file.size > LARGEST_IMPORT_MB * 1e6) throw new Error(`it is over ${LARGEST_IMPORT_MB} MB`);
    const incoming = Object.entries(readExport(new Uint8Array(await file.arrayBuffer())));
    for (const [folder, work] of incoming) store.update(folder, (own) => imported(own, work));
    const count = incoming.filter(([, work]) => work.draft).length;
    return `Imported ${drafts(count)}. Any that they replaced are under “Earlier drafts”.`;
  } catch (error) {
    return `${file.name} was not imported: ${(error as Error).message}. Nothing has changed.`;
  }
}

export function mountTransfer(home: HTMLElement, store: WorkStore): void {
  const status = h("p", { class: "wb-note", role: "status" });
  const picker = h("input", { type: "file", accept: ".json,application/json", hidden: "" });
  picker.addEventListener("change", async () => {
    const file = picker.files?.[0];
    if (file) fill(status, await importAll(store, file));
    // Otherwise the same file could not be chosen twice running.
    picker.value = "";
  });
  const buttons = h(
    "div",
    { class: "wb-row" },
    button("Export drafts", () => fill(status, exportAll(store))),
    button("Import drafts", () => picker.click()),
  );
  fill(home, buttons, picker, status);
}

/** An element that always shows the store's warnings. */
export function storageWarnings(store: WorkStore, role: "alert" | "status"): HTMLElement {
  const box = h("div", { class: "wb-warnings", role });
  const draw = (): void => {
    // Redrawing the same words would have a screen reader repeat them at every key.
    if (box.textContent === store.warnings.join("")) return;
    fill(box, ...store.warnings.map((warning) => h("p", {}, warning)));
  };
  store.subscribe(draw);
  draw();
  return box;
}
