// Rewrites a file that a user has named, whole or not at all, and keeps all else about it.
import { spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { causeOf } from "./command.ts";
import { HalfWritten, overwrite } from "./overwrite.ts";

/** The file that a path leads to. A link to nothing is followed too, so that it stays a link. */
function destinationOf(path: string): string {
  if (fs.statSync(path, { throwIfNoEntry: false })) return fs.realpathSync.native(path);
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return destinationOf(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
}

/** Links and times are the new file's own. With xattr named, a failure to copy one is an error. */
const ATTRIBUTES = ["--preserve=all", "--preserve=xattr", "--no-preserve=links,timestamps"];

/**
 * Gives `copy` the owner, mode, ACL and extended attributes of `original`, and says whether it
 * could. Node cannot even see the last two, so this takes GNU cp.
 */
function imitate(original: string, copy: string): boolean {
  if (process.platform !== "linux") return false;
  const args = ["--attributes-only", ...ATTRIBUTES, "--", original, copy];
  if (spawnSync("cp", args, { stdio: "ignore" }).status !== 0) return false;
  // Only the superuser may give a file away, and cp passes over that in silence.
  const [wanted, got] = [fs.statSync(original), fs.statSync(copy)];
  return wanted.uid === got.uid && wanted.gid === got.gid && wanted.mode === got.mode;
}

/**
 * A file's next content, gathered beside it. The file is untouched until `finish`, and keeps its
 * mode, owner, ACL, extended attributes and links. Always call `close`.
 */
export class Replacement {
  readonly #target: string;
  readonly #existing: fs.Stats | undefined;
  readonly #temporary: string;
  #fd: number | undefined;

  constructor(path: string) {
    this.#existing = fs.statSync(path, { throwIfNoEntry: false });
    if (this.#existing?.isFile() === false) {
      throw new Error(this.#existing.isDirectory() ? "it is a folder" : "it is not a regular file");
    }
    this.#target = destinationOf(path);
    // A rename would replace even a file that is marked read-only.
    if (this.#existing) fs.accessSync(this.#target, fs.constants.W_OK);
    this.#temporary = join(dirname(this.#target), `.offside-${randomUUID()}.tmp`);
    this.#fd = fs.openSync(this.#temporary, "wx", this.#existing ? 0o600 : 0o666);
  }

  write(data: string | Uint8Array): void {
    // Unlike `writeSync`, this goes on after a short write, and so meets the error behind it.
    fs.writeFileSync(this.#fd as number, data);
  }

  finish(): void {
    const [fd, existing] = [this.#fd as number, this.#existing];
    fs.fsyncSync(fd);
    this.#release();
    const [from, to] = [this.#temporary, this.#target];
    if (!existing || (existing.nlink === 1 && imitate(to, from))) fs.renameSync(from, to);
    // A rename would part the file from its other names, or from its attributes. Should the process
    // be killed during this write, the old and the new content are both whole, beside the file.
    else overwrite(to, from);
  }

  /** Throws away whatever was not finished. */
  close(): void {
    this.#release();
    fs.rmSync(this.#temporary, { force: true });
  }

  #release(): void {
    if (this.#fd !== undefined) fs.closeSync(this.#fd);
    this.#fd = undefined;
  }
}

/** The cause of a failure to replace a file, and what has become of the file. */
export function whyUnwritten(error: unknown): string {
  return error instanceof HalfWritten
    ? error.message
    : `${causeOf(error)}. It has not been changed.`;
}

export function replaceFile(path: string, content: string | Uint8Array): void {
  const replacement = new Replacement(path);
  try {
    replacement.write(content);
    replacement.finish();
  } finally {
    replacement.close();
  }
}
