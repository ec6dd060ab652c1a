// Where the file and the page have both changed, the learner chooses, and the other is kept.

import { diffLines } from "diff";
import type { Lesson } from "../../../../tools/book/catalogue.ts";
import { button, fill, h } from "../dom.ts";
import { pageWork } from "../work/page-work.ts";

function differences(file: string, page: string): HTMLElement[] {
  return diffLines(file, page)
    .filter(({ added, removed }) => added || removed)
    .flatMap(({ added, value }) => [
      h("dt", {}, added ? "Page" : "File"),
      h("dd", {}, value.replace(/\n$/, "")),
    ]);
}

export function conflictBox({ folder, paths }: Lesson, chosen: () => void): HTMLElement {
  const work = pageWork();
  const choice = (label: string, action: () => void): HTMLElement =>
    button(label, () => {
      action();
      chosen();
    });
  const list = h("dl", { class: "wb-evidence" });
  const fold = h("details", {}, h("summary", {}, "Where they differ"), list);
  const words = `${paths.exercise} and this page hold different code. Choose one to go on with. The other is kept under “Earlier drafts”.`;
  const content = [
    h("p", { role: "alert" }, words),
    h(
      "div",
      { class: "wb-row" },
      choice("Use the page’s code", () => work.restore(folder, work.textOf(folder) ?? "")),
      choice("Use the file’s code", () => work.takeRival(folder)),
    ),
    fold,
  ];
  const box = h("div", { class: "wb-conflict" });
  const draw = (): void => {
    const rival = work.rivalOf(folder);
    if (rival === undefined) fill(box);
    else if (!box.hasChildNodes()) fill(box, ...content);
    if (rival !== undefined && fold.open)
      fill(list, ...differences(rival, work.textOf(folder) ?? ""));
  };
  fold.addEventListener("toggle", draw);
  work.store.subscribe(draw);
  draw();
  return box;
}
