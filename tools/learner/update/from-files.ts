import { chmodSync, readdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { listedPaths, looksStray, type WorkbookFile, workbookFiles } from "../../book/contents.ts";
import { readBytes } from "../../book/files.ts";
import { UserError } from "../../terminal/command.ts";
import { writeWhole } from "../../terminal/disk.ts";
import { backUp } from "../store/backups.ts";
import type { Update } from "./result.ts";
import { uninterrupted } from "./run.ts";
import { assertWhole } from "./whole.ts";

/** A lesson of one's own may add a solution and a given module, but nothing in these places. */
const NOT_FOR_LEARNERS = /^(?:tools|site|library)\/|^solutions\/(?:index|check)\.ts$/;

const lessonFolderOf = (path: string): RegExpExecArray | null => /^lessons\/(\d+)-[^/]+/.exec(path);

/**
 * The files that would trip the new version up: what it has dropped from the tools and the library,
 * and any lesson whose number it has given to another. A lesson or a note that the learner has added stays.
 */
function superseded(incoming: WorkbookFile[], root: string): string[] {
  const kept = new Set(incoming.map(({ path }) => path));
  const lessons = incoming.map(({ path }) => lessonFolderOf(path));
  const isSuperseded = (path: string): boolean => {
    const own = lessonFolderOf(path);
    if (own) return lessons.some((other) => other?.[1] === own[1] && other[0] !== own[0]);
    return NOT_FOR_LEARNERS.test(path) && !kept.has(path) && !looksStray(path);
  };
  return listedPaths(root).filter(isSuperseded);
}

function remove(path: string, root: string): void {
  rmSync(join(root, path), { recursive: true });
  if (readdirSync(join(root, dirname(path))).length === 0) remove(dirname(path), root);
}

/** Copies a newer version over this one, apart from the `started` exercises. */
export function updateFromFiles(
  source: string,
  incoming: WorkbookFile[],
  started: string[],
  root: string,
): Update {
  const current = new Map(workbookFiles(root).map(({ path, content }) => [path, content]));
  assertWhole(source, incoming, current);
  // A started exercise counts as changed only if its starter has.
  const differing = incoming.filter(({ path, content }) => {
    const before = started.includes(path) ? current.get(path) : readBytes(path, root);
    return !before?.equals(content);
  });
  const dropped = superseded(incoming, root);
  const changed = [...differing.map(({ path }) => path), ...dropped];
  if (changed.length === 0) return { source, changed };

  // Any of these may hold an edit of the learner's, so all are kept.
  const backup = backUp([...new Set([...started, ...changed])], "update", [], root);
  try {
    uninterrupted(backup, root, () => {
      for (const { path, content, executable } of differing) {
        if (started.includes(path)) continue;
        writeWhole(path, content, root);
        if (executable) chmodSync(join(root, path), 0o755);
      }
      for (const path of dropped) remove(path, root);
    });
  } catch (error) {
    const advice =
      "The update is half done, and your work is as it was. Mend that, and run it again.";
    throw new UserError(`${(error as Error).message}\n${advice}`);
  }
  return { source, changed, backup: backup.folder };
}
