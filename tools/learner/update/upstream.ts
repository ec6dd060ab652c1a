// Fetches with git, and finds the commit that an update takes.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../../terminal/command.ts";
import { printable } from "../../terminal/whitespace.ts";
import { git, gitAnswer, gitSucceeds } from "./run.ts";

export interface Revision {
  /** As the learner knows it, such as "origin/main". */
  name: string;
  commit: string;
}

function remotesOf(root: string): string[] {
  return existsSync(join(root, ".git")) ? git(["remote"], root).split("\n").filter(Boolean) : [];
}

function commitOf(ref: string, root: string): string | undefined {
  if (!existsSync(join(root, ".git")) || ref.startsWith("-")) return undefined;
  return gitAnswer(["rev-parse", "--verify", `${ref}^{commit}`], root);
}

/** Is this a remote or a ref already, with nothing fetched? */
export function isKnownToGit(name: string, root: string): boolean {
  return remotesOf(root).includes(name) || commitOf(name, root) !== undefined;
}

/** The remote's branch that a ref stands for. */
function remoteBranch(ref: string, root: string): Revision | undefined {
  const commit = commitOf(ref, root);
  const full = commit && gitAnswer(["rev-parse", "--symbolic-full-name", ref], root);
  const name = /^refs\/remotes\/(.+)/.exec(full ?? "")?.[1];
  return commit && name ? { name, commit } : undefined;
}

/** On a fork, `origin` is the learner's own, and by custom `upstream` is the original. */
function defaultRemote(root: string): string | undefined {
  const remotes = remotesOf(root);
  const tracked = remoteBranch("@{upstream}", root)?.name;
  const trackedRemote = remotes.find((remote) => tracked?.startsWith(`${remote}/`));
  return ["upstream", trackedRemote, "origin", remotes[0]].find((r) => r && remotes.includes(r));
}

function fetchRemote(remote: string, root: string): void {
  console.error(`Fetching the remote ${printable(remote)} with git.`);
  git(["fetch", "--", remote], root);
}

/** The branch of `remote` that this branch tracks, or else that remote's default. */
function fetchBranchOf(remote: string, root: string): Revision {
  fetchRemote(remote, root);
  const tracked = remoteBranch("@{upstream}", root);
  if (tracked?.name.startsWith(`${remote}/`)) return tracked;
  // Only a clone notes the default branch. A remote that was added later has to be asked.
  if (!commitOf(`refs/remotes/${remote}/HEAD`, root)) {
    gitSucceeds(["remote", "set-head", "--auto", "--", remote], root);
  }
  for (const name of ["HEAD", "main", "master"]) {
    const branch = remoteBranch(`refs/remotes/${remote}/${name}`, root);
    if (branch) return branch;
  }
  throw new UserError(
    `git does not know which branch of ${remote} to follow. Name it: update ${remote}/BRANCH`,
  );
}

/** Fetches a remote, one of its branches, a tag or a commit. With no `name`, the usual branch. */
export function fetchName(name: string | undefined, root: string): Revision | undefined {
  const remotes = remotesOf(root);
  const usual = defaultRemote(root);
  if (name === undefined) return usual === undefined ? undefined : fetchBranchOf(usual, root);
  if (remotes.includes(name)) return fetchBranchOf(name, root);

  // The learner's own `main` is what they have already, so that word means the remote's.
  const theirs = (): Revision | undefined => remoteBranch(`refs/remotes/${usual}/${name}`, root);
  const named = remotes.find((remote) => name.startsWith(`${remote}/`));
  const remote = named ?? (theirs() || !commitOf(name, root) ? usual : undefined);
  if (remote !== undefined) fetchRemote(remote, root);
  const commit = commitOf(name, root);
  return theirs() ?? (commit === undefined ? undefined : { name, commit });
}

/** Gives the commit that it fetched. */
export function fetchUrl({ url, ref }: { url: string; ref: string }, repository: string): string {
  console.error(`Fetching ${printable(url)} with git.`);
  // git fetches no commit by a shortened name, so every branch is fetched to look for it.
  const isShortened = /^[\da-f]{7,39}$/.test(ref);
  if (/[:*]|^[+^]/.test(ref)) throw new UserError(`${printable(ref)} is no branch, tag or commit.`);
  const wanted = isShortened ? "+refs/heads/*:refs/offside/*" : ref;
  git(["fetch", "--no-tags", "--", url, wanted], repository);
  const fetched = `${isShortened ? ref : "FETCH_HEAD"}^{commit}`;
  return git(["rev-parse", "--verify", fetched], repository).trim();
}
