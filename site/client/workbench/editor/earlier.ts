import { button, fill, h } from "../dom.ts";
import type { Backup } from "../work/format.ts";
import { pageWork } from "../work/page-work.ts";

/** Lists the drafts that something has replaced. */
export function earlierDrafts(folder: string, restored: () => void): HTMLElement {
  const work = pageWork();
  const item = ({ at, reason, text }: Backup): HTMLElement => {
    const style = { dateStyle: "medium", timeStyle: "short" } as const;
    const label = `${new Date(at).toLocaleString(undefined, style)}, ${reason}`;
    const restore = button("Restore", () => {
      work.restore(folder, text);
      restored();
    });
    restore.ariaLabel = `Restore the draft of ${label}`;
    return h("li", { class: "wb-row" }, restore, label);
  };
  const fold = h("details", { class: "wb-earlier" });
  let listed = "";
  const draw = (): void => {
    const { backups } = work.store.get(folder);
    if (JSON.stringify(backups) === listed) return;
    listed = JSON.stringify(backups);
    fold.hidden = backups.length === 0;
    const summary = h("summary", {}, `Earlier drafts (${backups.length})`);
    fill(fold, summary, h("ul", {}, ...backups.toReversed().map(item)));
  };
  work.store.subscribe(draw);
  draw();
  return fold;
}
