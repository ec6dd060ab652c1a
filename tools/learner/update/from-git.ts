import { UserError } from "../../terminal/command.ts";
import { writeWhole } from "../../terminal/disk.ts";
import { backUp, restore } from "../store/backups.ts";
import { isExercise, LOCKFILE } from "./history.ts";
import type { Update } from "./result.ts";
import { git, gitBytes, gitSucceeds, uninterrupted } from "./run.ts";
import type { Revision } from "./upstream.ts";

const MESSAGE = "Take a newer version of the workbook";

function differing(args: string[], root: string): string[] {
  return git(["diff", "-z", "--name-only", "--no-renames", ...args], root)
    .split("\0")
    .filter(Boolean);
}

/** Where both sides have commits, the learner's exercise stands, and the update's lockfile. */
function merge(commit: string, root: string): void {
  try {
    git(["merge", "--ff", "--no-edit", "--no-autostash", "-m", MESSAGE, commit], root);
  } catch (error) {
    const conflicts = differing(["--diff-filter=U"], root);
    const settle = (path: string): boolean =>
      (isExercise(path) || path === LOCKFILE) &&
      gitSucceeds(["checkout", path === LOCKFILE ? commit : "HEAD", "--", path], root);
    if (conflicts.length > 0 && conflicts.every(settle)) {
      if (gitSucceeds(["commit", "--no-edit"], root)) return;
    }
    gitSucceeds(["merge", "--abort"], root);
    throw error;
  }
}

export function refuseDuringMerge(root: string): void {
  if (gitSucceeds(["rev-parse", "--verify", "MERGE_HEAD"], root)) {
    throw new UserError("git is in the middle of a merge. Finish or abort that, then try again.");
  }
}

/** Merges, with the `started` exercises set aside for as long as that takes. */
export function updateFromGit(revision: Revision, started: string[], root: string): Update {
  const { name: source, commit } = revision;
  const changed = differing([`HEAD...${commit}`], root);
  if (changed.length === 0) return { source, changed };

  // git makes no merge commit while anything is staged, so all staged work is set aside.
  const isOurs = (path: string): boolean => isExercise(path) || path === LOCKFILE;
  const staged = differing(["--diff-filter=M", "--cached"], root).filter(isOurs);
  const index = staged.map((path) => git(["ls-files", "-z", "--stage", "--", path], root));
  // An untouched starter may differ from git's too, in its line ends or its encoding.
  const edited = differing(["--diff-filter=M"], root).filter(
    (path) => isOurs(path) && changed.includes(path),
  );
  const inTheWay = started.filter((path) => changed.includes(path));
  const kept = [...new Set([...started, ...staged, ...edited])];
  if (kept.length === 0) {
    merge(commit, root);
    return { source, changed };
  }
  const backup = backUp(kept, "update", inTheWay, root);
  for (const path of staged) {
    const content = gitBytes(["cat-file", "blob", `:${path}`], root);
    writeWhole(`${backup.folder}/staged/${path}`, content, root);
  }
  uninterrupted(backup, root, () => {
    const cleared = [...edited, ...staged.filter((path) => changed.includes(path))];
    let merged = false;
    try {
      if (staged.length > 0) git(["reset", "--quiet", "HEAD", "--", ...staged], root);
      if (cleared.length > 0) git(["checkout", "HEAD", "--", ...cleared], root);
      merge(commit, root);
      merged = true;
    } finally {
      for (const path of new Set(merged ? inTheWay : [...inTheWay, ...cleared])) {
        restore(backup, path, root);
      }
      const restaged = index.filter((_, at) => !merged || isExercise(staged[at]));
      gitSucceeds(["update-index", "-z", "--index-info"], root, restaged.join(""));
    }
  });
  return { source, changed, backup: backup.folder };
}
