// Gets the files of a newer version. They are only ever read: no script of theirs runs.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { filesToHandOn, type WorkbookFile } from "../../book/contents.ts";
import { UserError } from "../../terminal/command.ts";
import { printable } from "../../terminal/whitespace.ts";
import { git, gitBytes, inScratch, npm, tar } from "./run.ts";
import { isWorkbook, type UpdateSource } from "./source.ts";
import { fetchUrl } from "./upstream.ts";
import { notWhole } from "./whole.ts";

/** A version lists its own files, so it could name one that is no workbook's to write. */
const OUT_OF_BOUNDS = /(?:^|[/\\])(?:\.\.|\.git|\.offside|node_modules)(?:[/\\]|$)/i;

function filesIn(folder: string, name: string): WorkbookFile[] {
  let files: WorkbookFile[];
  try {
    files = isWorkbook(folder) ? filesToHandOn(folder) : [];
  } catch (error) {
    throw notWhole(name, (error as Error).message);
  }
  if (files.length > 0 && !files.some(({ path }) => OUT_OF_BOUNDS.test(path))) return files;
  throw new UserError(
    `${printable(name)} is not an Offside workbook, or not a whole one, so nothing changed.`,
  );
}

function unpack(archive: Buffer, name: string): WorkbookFile[] {
  return inScratch((scratch) => {
    const folder = join(scratch, "files");
    mkdirSync(folder);
    writeFileSync(join(scratch, "archive"), archive);
    tar(["-xf", "../archive", "--strip-components=1"], folder);
    // The settings of a repository can name programs for git to run.
    rmSync(join(folder, ".git"), { recursive: true, force: true });
    return filesIn(folder, name);
  });
}

/** Unlike `npm install`, this leaves the dependencies alone, and so their scripts too. */
function download(spec: string): Buffer {
  console.error(`Fetching the package ${printable(spec)} with npm. None of its scripts will run.`);
  return inScratch((scratch) => {
    // Under `npm run -s` it would not even say why it failed.
    const options = ["--ignore-scripts", "--loglevel=error", "--pack-destination", scratch];
    // From version 12, npm fetches from a URL only if it is told that this is meant.
    if (/^https?:/.test(spec)) options.push("--allow-remote=all");
    npm(["pack", ...options, "--", spec], scratch);
    const tarball = readdirSync(scratch).find((file) => file.endsWith(".tgz"));
    if (tarball) return readFileSync(join(scratch, tarball));
    throw new UserError(`npm fetched nothing for ${printable(spec)}, so nothing changed.`);
  });
}

export function filesOfCommit(commit: string, name: string, repository: string): WorkbookFile[] {
  return unpack(gitBytes(["archive", "--prefix=workbook/", commit], repository), name);
}

export function fetchFiles(
  source: Exclude<UpdateSource, { kind: "git name" }>,
  name: string,
): WorkbookFile[] {
  switch (source.kind) {
    case "folder":
      return filesIn(source.path, name);
    case "tarball":
      return unpack(readFileSync(source.path), name);
    case "package":
      return unpack(download(source.spec), name);
    case "git URL":
      return inScratch((scratch) => {
        git(["init", "--bare"], scratch);
        return filesOfCommit(fetchUrl(source, scratch), name, scratch);
      });
  }
}
