// How a learner's work is written down, in the browser's storage and in an exported file.

import { isRecord } from "../../../../tools/terminal/json.ts";
import type { EarlierDraft } from "../../../shared/live.ts";

const VERSION = 1;
const FILE_KIND = "offside-work";

export interface Draft {
  text: string;
  /** Part of the format, but not read: ticks come from running the code. */
  score: unknown;
}

export type Backup = Draft & EarlierDraft;

export interface LessonWork {
  /** Null while the lesson shows its starter, so that an improved starter reaches the learner. */
  draft: Draft | null;
  /** Oldest first. */
  backups: Backup[];
}

/** Work by lesson folder. */
export type AllWork = Record<string, LessonWork>;

export class NewerWork extends Error {}

type Fields = Record<string, unknown>;

function isDraft(value: unknown): value is Fields {
  return isRecord(value) && typeof value.text === "string";
}

function isBackup(value: unknown): boolean {
  return isDraft(value) && typeof value.reason === "string" && typeof value.at === "string";
}

function isLessonWork(value: unknown): value is LessonWork {
  if (!isRecord(value) || !Array.isArray(value.backups)) return false;
  return (value.draft === null || isDraft(value.draft)) && value.backups.every(isBackup);
}

function parseObject(json: string): Fields {
  try {
    const value: unknown = JSON.parse(json);
    return isRecord(value) ? value : {};
  } catch {
    throw new Error("it is not JSON, or it was cut short");
  }
}

function checkVersion({ version }: Fields): void {
  if (typeof version === "number" && version > VERSION) {
    throw new NewerWork(`a newer Offside wrote it (format ${version}; this site reads ${VERSION})`);
  }
  if (version !== VERSION) throw new Error("it names no known format version");
}

export function writeRecord(work: LessonWork): string {
  return JSON.stringify({ version: VERSION, ...work });
}

export function readRecord(json: string): LessonWork {
  const record = parseObject(json);
  checkVersion(record);
  if (!isLessonWork(record)) throw new Error("it holds no draft");
  return { draft: record.draft, backups: record.backups };
}

export function writeExport(lessons: AllWork): string {
  return `${JSON.stringify({ kind: FILE_KIND, version: VERSION, lessons }, null, 2)}\n`;
}

/** Reads a whole export or refuses it, so that an import never stops half way. */
export function readExport(json: string): AllWork {
  const file = parseObject(json);
  if (file.kind !== FILE_KIND) throw new Error("it is not an export of Offside drafts");
  checkVersion(file);
  if (!isRecord(file.lessons)) throw new Error("it lists no lessons");
  for (const [folder, work] of Object.entries(file.lessons)) {
    if (!/^\d+-/.test(folder) || !isLessonWork(work)) {
      throw new Error(`its entry ${JSON.stringify(folder.slice(0, 40))} is damaged`);
    }
  }
  return file.lessons as AllWork;
}
