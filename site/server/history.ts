// The one history of an exercise: the workbook's backups, which the terminal uses too.
import { diffLines } from "diff";
import type { Lesson } from "../../tools/book/catalogue.ts";
import { readIfPresent, readSaved } from "../../tools/book/files.ts";
import { addBackup, type Backup, listBackups } from "../../tools/learner/store/backups.ts";
import { isStarter } from "../../tools/learner/store/starters.ts";
import { openStore, STORE, writeJson } from "../../tools/terminal/disk.ts";
import { parseObject } from "../../tools/terminal/json.ts";
import type { EarlierDraft, Edit } from "../shared/live.ts";

const VERSION = 1;

const WORDS: Record<string, string> = {
  reset: "before a reset",
  generate: "before a reset",
  undo: "before an undo",
  restore: "before a restore",
  update: "before an update",
  "interrupted update": "before an update",
};

/** What the file held when it was last looked at. Its copy outlasts a save from elsewhere. */
interface Seen {
  text?: string;
  /** The last edit of a page's that was written to it. */
  edit?: Omit<Edit, "kind" | "over">;
}

const seenPath = ({ folder }: Lesson): string => `${STORE}/seen/${folder}.json`;

/** Oldest first. */
export function historyOf(exercise: string, backups: Backup[], root: string): EarlierDraft[] {
  const copies = backups.map(({ folder, manifest: { reason, made } }) => ({
    text: readSaved(`${folder}/${exercise}`, root) ?? "",
    reason: WORDS[reason] ?? reason,
    at: made,
  }));
  return copies.filter(({ text }) => !isStarter(text, exercise, root)).reverse();
}

/** Adds a text to the history, if it is work. `at` is the time of one from another history. */
export function keep(
  lesson: Lesson,
  text: string,
  reason: string,
  root: string,
  at?: string,
): void {
  const { exercise } = lesson.paths;
  if (text === "" || isStarter(text, exercise, root)) return;
  // What has just been replaced is looked for at the top, even if it is further down already.
  const drafts = historyOf(exercise, listBackups(root, exercise), root).slice(at ? 0 : -1);
  if (drafts.some((draft) => draft.text === text)) return;
  const made = at ?? new Date().toISOString();
  addBackup([[exercise, text]], { reason, made, undoable: [] }, root);
}

export function writeSeen(lesson: Lesson, seen: Seen, root: string): void {
  openStore(root);
  writeJson(seenPath(lesson), { ...seen, version: VERSION }, root);
}

/** The file holds `text`, or no work. Keeps whatever that has replaced since the last look. */
export function noticeChange(lesson: Lesson, text: string | undefined, root: string): Seen {
  const stored = parseObject(readIfPresent(seenPath(lesson), root) ?? "") ?? {};
  if (Number(stored.version) > VERSION) {
    throw new Error(`${seenPath(lesson)} is from a newer workbook, and is left alone.`);
  }
  const { text: old, edit }: Seen = stored;
  if (old === text) return { text, edit };
  // An editor that only adds lines to what it saved before has replaced nothing.
  const isAddedTo = (before: string): boolean =>
    before !== edit?.text &&
    diffLines(before, text ?? "", { maxEditLength: 300 })?.every(({ removed }) => !removed) ===
      true;
  if (typeof old === "string" && !isAddedTo(old))
    keep(lesson, old, "before the file changed", root);
  writeSeen(lesson, { text, edit }, root);
  return { text, edit };
}
