// The lesson's history, to look through and to restore from.

import type { EarlierDraft } from "../../../shared/live.ts";
import type { LessonAsset } from "../assets.ts";
import { button, fill, h } from "../dom.ts";
import { eachTextOnce } from "../work/changes.ts";
import { pageWork } from "../work/page-work.ts";

/** A line that tells a draft from the one that came after it. */
function tellingLine(text: string, after: string): string {
  const [lines, others] = [text.split("\n"), after.split("\n")];
  const own = lines.find((line) => line.trim() && !others.includes(line));
  return own?.trim() ?? "(only lines that the next draft has too)";
}

/** Shows the whole draft, at the first of the lines that the editor does not hold now. */
function preview(place: HTMLElement, text: string, now: string): void {
  const present = now.split("\n");
  const lines = text
    .split("\n")
    .map((line) => h(present.includes(line) ? "span" : "mark", {}, `${line}\n`));
  fill(place, ...lines);
  place.scrollTop = (place.querySelector("mark")?.offsetTop ?? 0) - place.clientHeight / 3;
}

export function earlierDrafts({ lesson, starter }: LessonAsset, restored: () => void): HTMLElement {
  const [work, { folder }] = [pageWork(), lesson];
  const now = (): string => work.textOf(folder) ?? starter;
  const item = ({ at, reason, text }: EarlierDraft, after: string): HTMLElement => {
    const style = { dateStyle: "medium", timeStyle: "medium" } as const;
    const label = `${new Date(at).toLocaleString(undefined, style)}, ${reason}`;
    const restore = button("Restore", () => {
      work.replace(folder, { kind: "restore", text });
      restored();
    });
    restore.ariaLabel = `Restore the draft of ${label}`;
    const code = h("pre", { tabindex: "0" });
    const summary = h("summary", {}, label, h("code", {}, tellingLine(text, after)));
    const entry = h("details", {}, summary, code);
    entry.addEventListener("toggle", () => preview(code, text, now()));
    return h("li", { class: "wb-draft" }, entry, restore);
  };
  const fold = h("details", { class: "wb-earlier" });
  let listed = "";
  const draw = (): void => {
    const drafts = eachTextOnce(work.stateOf(folder).history).filter(({ text }) => text !== now());
    const names = JSON.stringify(drafts.map(({ at, text }) => [at, text.length]));
    if (names === listed) return;
    listed = names;
    fold.hidden = drafts.length === 0;
    const items = drafts.map((draft, index) => item(draft, drafts[index + 1]?.text ?? now()));
    const summary = h("summary", {}, `Earlier drafts (${drafts.length})`);
    fill(fold, summary, h("ul", {}, ...items.reverse()));
  };
  work.store.subscribe(draw);
  draw();
  return fold;
}
