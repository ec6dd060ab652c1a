// A copy made from a template shares no history with the original, so git cannot merge the two
// until it is told which of the original's commits was copied.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { git, gitAnswer, gitBytes } from "./run.ts";

const LANDMARK = "tools/launch.js";

/** npm 10 rewrites this on a plain install, and the next install makes it right again. */
export const LOCKFILE = "package-lock.json";

export const isExercise = (path: string): boolean => path.startsWith("exercises/");

/** Is the workbook itself under git? A learner may track their work alone. */
export function isTracked(root: string): boolean {
  if (!existsSync(join(root, ".git"))) return false;
  return gitAnswer(["cat-file", "-e", `HEAD:${LANDMARK}`], root) !== undefined;
}

export function sharesHistory(commit: string, root: string): boolean {
  return gitAnswer(["merge-base", "HEAD", commit], root) !== undefined;
}

/** Could this line of `git diff --name-status` be the learner's doing before their first commit? */
function isLearners(difference: string): boolean {
  const [status, path] = difference.split("\t");
  return status === "A" ? path !== LANDMARK : isExercise(path) || path === LOCKFILE;
}

/** The ancestor of `commit` that holds the workbook as the learner first committed it, if any. */
export function copiedCommit(commit: string, root: string): string | undefined {
  const [first] = git(["rev-list", "--reverse", "HEAD", "--", LANDMARK], root).split("\n");
  if (!first) return undefined;
  const pairs = git(["rev-list", "--reverse", commit], root).replace(/^.+$/gm, `${first} $&`);
  const args = ["diff-tree", "--stdin", "--always", "-r", "--no-renames", "--name-status"];
  // Each comparison is headed by the name of the first commit.
  const comparisons = gitBytes(args, root, pairs).toString().split(`${first}\n`).slice(1);
  const ancestors = pairs.split("\n").map((pair) => pair.split(" ")[1]);
  return comparisons
    .map((text, at) => ({ ancestor: ancestors[at], lines: text.split("\n").filter(Boolean) }))
    .filter(({ lines }) => lines.every(isLearners))
    .sort((a, b) => a.lines.length - b.lines.length)[0]?.ancestor;
}

/** Runs `merge` with `copied` as an ancestor of HEAD. That changes no file, and a failure undoes it. */
export function withAncestor<T>(copied: string, root: string, merge: () => T): T {
  const before = git(["rev-parse", "HEAD"], root).trim();
  const parents = ["-p", before, "-p", copied];
  const message = "Join the history of the workbook that this one was copied from";
  const joined = git(["commit-tree", ...parents, "-m", message, "HEAD^{tree}"], root).trim();
  git(["update-ref", "-m", message, "HEAD", joined, before], root);
  try {
    return merge();
  } catch (error) {
    gitAnswer(["update-ref", "HEAD", before, joined], root);
    throw error;
  }
}
