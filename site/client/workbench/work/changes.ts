// Every way in which a lesson's work can change. None of them drops a draft but typing.

import type { Backup, Draft, LessonWork } from "./format.ts";

export const NO_WORK: LessonWork = { draft: null, backups: [] };

export const REASONS = {
  reset: "before a reset",
  restore: "before a restore",
  import: "before an import",
  otherTab: "from another tab",
  file: "before the file changed",
} as const;

function withBackups(backups: Backup[], added: Backup[], current: Draft | null): Backup[] {
  const all = [...backups, ...added];
  const isLatest = ({ text }: Backup, index: number): boolean =>
    all.findLastIndex((other) => other.text === text) === index;
  return all.filter(isLatest).filter(({ text }) => text !== current?.text);
}

/** Adds `text` to the earlier drafts. */
export function kept(work: LessonWork, text: string, reason: string): LessonWork {
  const backup = { text, score: null, reason, at: new Date().toISOString() };
  return { ...work, backups: withBackups(work.backups, [backup], null) };
}

/** Puts `draft` in place, and keeps the draft that was there. */
export function replaced(work: LessonWork, draft: Draft | null, reason: string): LessonWork {
  const added = work.draft ? [{ ...work.draft, reason, at: new Date().toISOString() }] : [];
  return { draft, backups: withBackups(work.backups, added, draft) };
}

/** The learner typed `text` over `seen`. Any other draft came from a tab that they cannot see. */
export function edited(work: LessonWork, seen: string, text: string): LessonWork {
  const draft = { text, score: null };
  if (work.draft && work.draft.text !== seen) return replaced(work, draft, REASONS.otherTab);
  return { ...work, draft };
}

export function imported(work: LessonWork, incoming: LessonWork): LessonWork {
  const backups = withBackups(incoming.backups, work.backups, work.draft);
  const same = incoming.draft?.text === work.draft?.text;
  if (!incoming.draft || (same && !incoming.draft.score)) return { ...work, backups };
  return replaced({ ...work, backups }, incoming.draft, REASONS.import);
}
