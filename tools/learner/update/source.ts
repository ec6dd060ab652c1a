// What the word after `update` stands for. Nothing is fetched here.
import { existsSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { UserError } from "../../terminal/command.ts";
import { printable } from "../../terminal/whitespace.ts";

export type UpdateSource =
  | { kind: "folder" | "tarball"; path: string }
  /** A registry's package, or the address of a tarball. */
  | { kind: "package"; spec: string }
  | { kind: "git URL"; url: string; ref: string }
  /** A remote or a ref of the workbook's own repository, if it is anything at all. */
  | { kind: "git name"; name: string };

const OWN_PACKAGE = "offside-workbook";

/** A name and perhaps a version. npm would take a path or a URL after the @ too, and build it. */
const PACKAGE = /^(?:@[\w.-]+\/)?\w[\w.-]*(?:@[\w^~<>=*][\w^~<>=*|+. -]*)?$/;
const TARBALL_URL = /^https?:\/\/.*(?:\.(?:tgz|tar\.gz|tar)(?:\?|$)|\/(?:tarball|tar\.gz)(?:\/|$))/;
const GIT_URL =
  /^(?:git\+)?(?:https?|ssh|git|file):\/\/|^\w[\w.-]*@[\w.-]+:|^\w[\w.-]+:(?!:).*(?:\/|\.git)/;
const HOSTS: Record<string, string> = {
  github: "github.com",
  gitlab: "gitlab.com",
  bitbucket: "bitbucket.org",
};

export function isWorkbook(folder: string): boolean {
  const landmarks = ["package.json", "lessons", "solutions", "tools/launch.js"];
  return landmarks.every((path) => existsSync(join(folder, path)));
}

const isBareRepository = (folder: string): boolean =>
  ["HEAD", "objects"].every((path) => existsSync(join(folder, path)));

/** Takes npm's spellings too: git+https://…, github:owner/name, and #ref at the end. */
function gitUrl(word: string): UpdateSource {
  const [address, ref] = word.replace(/^git\+/, "").split("#");
  const url = address
    .replace(/^(github|gitlab|bitbucket):/, (_, host) => `https://${HOSTS[host]}/`)
    .replace(/^ssh:\/\/([^/:]+:(?!\d+\/))/, "$1");
  return { kind: "git URL", url, ref: ref || "HEAD" };
}

function local(path: string): UpdateSource {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new UserError(`There is no file or folder ${printable(path)}.`);
  if (!stats.isDirectory()) return { kind: "tarball", path };
  if (!isBareRepository(path)) return { kind: "folder", path };
  return { kind: "git URL", url: resolve(path), ref: "HEAD" };
}

function fileUrl(word: string): UpdateSource {
  if (!word.startsWith("file://")) return local(word.slice("file:".length));
  const path = fileURLToPath(word);
  return existsSync(join(path, ".git")) || isBareRepository(path) ? gitUrl(word) : local(path);
}

function namedPackage(spec: string): UpdateSource {
  if (PACKAGE.test(spec)) return { kind: "package", spec };
  throw new UserError(`${printable(spec)} is not the name of a package, with or without @VERSION.`);
}

export function sourceOf(word: string): UpdateSource {
  if (/\.zip$/i.test(word) && !isWorkbook(word)) {
    throw new UserError(
      `${printable(word)} is a ZIP file. Unpack it, and name the folder that holds its package.json.`,
    );
  }
  const isPath = /^(?:[./\\]|[a-z]:[/\\])|^[^:]+\.(?:tgz|tar\.gz|tar)$/i.test(word);
  const isFile = existsSync(word) && statSync(word).isFile();
  if (isPath || isFile || isWorkbook(word) || isBareRepository(word)) return local(word);
  if (word.startsWith("file:")) return fileUrl(word);
  if (word.startsWith("npm:")) return namedPackage(word.slice("npm:".length));
  if (TARBALL_URL.test(word)) return { kind: "package", spec: word };
  if (GIT_URL.test(word)) return gitUrl(word);
  // Any bare word is some stranger's package, so only a scope or a version says that one is meant.
  if (PACKAGE.test(word) && (word.includes("@") || word === OWN_PACKAGE)) return namedPackage(word);
  return { kind: "git name", name: word };
}
