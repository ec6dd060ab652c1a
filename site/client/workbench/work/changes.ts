// Every way in which a lesson's work can change. None of them drops a draft but typing.

import type { WholeChange } from "../../../shared/live.ts";
import type { Draft, LessonWork } from "./format.ts";

export const NO_WORK: LessonWork = { draft: null, backups: [] };

const BEFORE_RESET = "before a reset";

/** Puts `draft` in place, and keeps the draft that was there. */
function replaced(work: LessonWork, draft: Draft | null, reason: string): LessonWork {
  if (!work.draft || work.draft.text === draft?.text) return { ...work, draft };
  const backup = { ...work.draft, reason, at: new Date().toISOString() };
  return { draft, backups: eachTextOnce([...work.backups, backup]) };
}

/** The learner typed `text` over `seen`. Any other draft came from a tab that they cannot see. */
export function edited(work: LessonWork, seen: string, text: string): LessonWork {
  const draft = { text, score: null };
  return work.draft?.text === seen ? { ...work, draft } : replaced(work, draft, "from another tab");
}

export function lastReset({ backups }: LessonWork): Draft | undefined {
  return backups.findLast(({ reason }) => reason === BEFORE_RESET);
}

export function applied(work: LessonWork, change: WholeChange): LessonWork {
  if (change.kind === "reset") return replaced(work, null, BEFORE_RESET);
  const text = "text" in change ? change.text : lastReset(work)?.text;
  return text === undefined ? work : replaced(work, { text, score: null }, "before a restore");
}

export function imported(work: LessonWork, incoming: LessonWork): LessonWork {
  const backups = eachTextOnce([...incoming.backups, ...work.backups]);
  return replaced({ ...work, backups }, incoming.draft ?? work.draft, "before an import");
}

/** Of drafts with the same text, the last stays. */
export function eachTextOnce<T extends { text: string }>(drafts: T[]): T[] {
  return drafts.filter(({ text }, at) => at === drafts.findLastIndex((one) => one.text === text));
}
