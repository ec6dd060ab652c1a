// A backup is a numbered folder of exact copies, each under its own path. None is ever removed.
import { existsSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { readBytes, readIfPresent } from "../../book/files.ts";
import { openStore, STORE, writeJson, writeWhole } from "../../terminal/disk.ts";
import { parseObject } from "../../terminal/json.ts";

export const BACKUPS: string = `${STORE}/backups`;
const VERSION = 1;

export type Reason = "reset" | "undo" | "restore" | "generate" | "update";

/** A backup's backup.json. It is written last, so a folder without one is never restored. */
interface Manifest {
  version: number;
  /** A `Reason`, or the words in which the page explains the backup. */
  reason: string;
  made: string;
  /** The files that were replaced, and that `reset --undo` has yet to bring back. */
  undoable: string[];
  /** Set while an update is changing files. */
  running?: true;
}

export interface Backup {
  folder: string;
  manifest: Manifest;
}

function numbers(root: string): number[] {
  if (!existsSync(join(root, BACKUPS))) return [];
  const names = readdirSync(join(root, BACKUPS)).filter((name) => /^\d+$/.test(name));
  return names.map(Number).sort((a, b) => b - a);
}

const folderOf = (number: number): string => `${BACKUPS}/${String(number).padStart(4, "0")}`;

/** Making a folder fails if it exists, so two processes can never claim the same number. */
function claimFolder(root: string): string {
  openStore(root);
  mkdirSync(join(root, BACKUPS), { recursive: true });
  for (let number = (numbers(root)[0] ?? 0) + 1; ; number++) {
    try {
      mkdirSync(join(root, folderOf(number)));
      return folderOf(number);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
    }
  }
}

export function addBackup(
  files: [path: string, content: string | Buffer | undefined][],
  about: Omit<Manifest, "version">,
  root: string,
): Backup {
  const backup = { folder: claimFolder(root), manifest: { version: VERSION, ...about } };
  for (const [path, content] of files) {
    if (content !== undefined) writeWhole(`${backup.folder}/${path}`, content, root);
  }
  saveManifest(backup, {}, root);
  return backup;
}

export function backUp(paths: string[], reason: Reason, undoable: string[], root: string): Backup {
  const about = { reason, made: new Date().toISOString(), undoable };
  return addBackup(
    paths.map((path) => [path, readBytes(path, root)]),
    about,
    root,
  );
}

/** The backups that this version can read, newest first: all, or those with a copy of `path`. */
export function listBackups(root: string, path: string = ""): Backup[] {
  const folders = numbers(root)
    .map(folderOf)
    .filter((one) => existsSync(join(root, one, path)));
  return folders.flatMap((folder) => {
    const data = parseObject(readIfPresent(`${folder}/backup.json`, root) ?? "");
    const known = data?.version === VERSION && Array.isArray(data.undoable);
    return known ? [{ folder, manifest: data as unknown as Manifest }] : [];
  });
}

export function saveManifest(backup: Backup, changes: Partial<Manifest>, root: string): void {
  writeJson(`${backup.folder}/backup.json`, Object.assign(backup.manifest, changes), root);
}

/** Puts one file back. The copy stays where it is. */
export function restore(backup: Backup, path: string, root: string): void {
  const bytes = readBytes(`${backup.folder}/${path}`, root);
  if (bytes === undefined) throw new Error(`The backup ${backup.folder}/${path} is missing.`);
  writeWhole(path, bytes, root);
  const undoable = backup.manifest.undoable.filter((other) => other !== path);
  saveManifest(backup, { undoable }, root);
}
