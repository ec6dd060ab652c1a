// Chooses between merging a newer version and copying its files.
import { existsSync } from "node:fs";
import { UserError } from "../../terminal/command.ts";
import { printable } from "../../terminal/whitespace.ts";
import { fetchFiles, filesOfCommit } from "./fetch.ts";
import { updateFromFiles } from "./from-files.ts";
import { refuseDuringMerge, updateFromGit } from "./from-git.ts";
import { copiedCommit, isTracked, sharesHistory, withAncestor } from "./history.ts";
import type { Update } from "./result.ts";
import { sourceOf } from "./source.ts";
import { fetchName, fetchUrl, isKnownToGit, type Revision } from "./upstream.ts";

const NO_SOURCE = `This workbook has no git remote to pull from, so say where the newer version is:

  npm run offside -- update path/to/newer-workbook
  npm run offside -- update path/to/offside-workbook.tgz

If it is a ZIP file, unpack it and name the folder. A git URL will do too.`;

function unknownName(word: string): string {
  return `${printable(word)} is no folder, and no remote, branch or tag of this workbook, so nothing changed.

  To follow the repository that yours was copied from:  git remote add upstream URL
  To take a repository just once, name its whole URL.
  To take a package from npm, write npm: before its name.`;
}

function takeRevision(revision: Revision, started: string[], root: string): Update {
  const { name, commit } = revision;
  refuseDuringMerge(root);
  const merge = (): Update => updateFromGit(revision, started, root);
  if (sharesHistory(commit, root)) return merge();
  const copied = isTracked(root) ? copiedCommit(commit, root) : undefined;
  if (copied === commit) return { source: name, changed: [] };
  if (copied) return withAncestor(copied, root, merge);
  return updateFromFiles(name, filesOfCommit(commit, name, root), started, root);
}

/** Takes the version that `word` names, and leaves the `started` exercises as they are. */
export function takeUpdate(word: string | undefined, started: string[], root: string): Update {
  if (word === undefined) {
    const revision = fetchName(undefined, root);
    if (revision) return takeRevision(revision, started, root);
    throw new UserError(NO_SOURCE);
  }
  const source = sourceOf(word);
  if (source.kind === "git name" || (source.kind === "package" && isKnownToGit(word, root))) {
    const revision = fetchName(word, root);
    if (revision) return takeRevision(revision, started, root);
    if (existsSync(word)) return takeUpdate(`./${word}`, started, root);
    throw new UserError(unknownName(word));
  }
  if (source.kind === "git URL" && isTracked(root)) {
    return takeRevision({ name: word, commit: fetchUrl(source, root) }, started, root);
  }
  return updateFromFiles(word, fetchFiles(source, word), started, root);
}
