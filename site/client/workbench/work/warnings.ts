import { fill, h } from "../dom.ts";
import type { BrowserWork } from "./browser-work.ts";

/** An element that always shows what is keeping the work from being saved. */
export function warningsBox(work: BrowserWork, role: "alert" | "status"): HTMLElement {
  const box = h("div", { class: "wb-warnings", role });
  const draw = (): void => {
    // Redrawing the same words would have a screen reader repeat them at every key.
    if (box.textContent === work.warnings.join("")) return;
    fill(box, ...work.warnings.map((warning) => h("p", {}, warning)));
  };
  work.store.subscribe(draw);
  draw();
  return box;
}
