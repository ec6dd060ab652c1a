// Which files make a workbook. The list itself is the `files` field of package.json.
import { spawnSync } from "node:child_process";
import { existsSync, lstatSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { ROOT, readText } from "./files.ts";
import { toStarter } from "./starter.ts";

export interface WorkbookFile {
  /** Relative to the workbook's root, with forward slashes. */
  path: string;
  content: Buffer;
  executable: boolean;
}

/** What the build writes. It is packed, but a workbook builds its own. */
export const DIST = "tools/dist";

/** npm packs these without being asked. */
const ALWAYS_PACKED = ["package.json", "README.md", "LICENSE"];

/** npm refuses to pack these, so the build keeps a copy of each under another name. */
export const NEVER_PACKED: Record<string, string> = {
  ".gitignore": `${DIST}/spare/gitignore.txt`,
  "package-lock.json": `${DIST}/spare/lock.json`,
};

/** The kinds of file that a workbook is made of. */
const OWN_KIND =
  /\.(?:[cm]?[jt]s|json|ya?ml|md|css|html|svg|png|py|sh)$|\/sample\.\w+$|^\.ci\/run$/;

function filesUnder(root: string, path: string, left: string[]): string[] {
  const stats = lstatSync(join(root, path), { throwIfNoEntry: false });
  if (stats === undefined || left.includes(path)) return [];
  // Like npm, this follows no link: it may lead to anything of its owner's.
  if (!stats.isDirectory()) return stats.isFile() ? [path] : [];
  return readdirSync(join(root, path))
    .filter((name) => name !== "node_modules")
    .flatMap((name) => filesUnder(root, `${path}/${name}`, left));
}

/** Every file that the list takes in, strays too. */
export function listedPaths(root: string): string[] {
  const { files }: { files: string[] } = JSON.parse(readText("package.json", root));
  const left = [DIST, ...files.filter((path) => path[0] === "!").map((path) => path.slice(1))];
  return [...ALWAYS_PACKED, ...files].flatMap((path) => filesUnder(root, path, left));
}

/** A hidden file such as tools/.env, an editor's backup, a log or the like. */
export function looksStray(path: string): boolean {
  return path.includes("/") && (path.includes("/.") || !OWN_KIND.test(path));
}

/** Undefined unless the workbook itself is under git. A learner may track their work alone. */
function trackedPaths(root: string): Set<string> | undefined {
  if (!existsSync(join(root, ".git"))) return undefined;
  // The folder may be a download, and its settings could name a program for git to run.
  const args = ["-c", "core.fsmonitor=false", "ls-files", "-z"];
  const { stdout } = spawnSync("git", args, { cwd: root, encoding: "utf8" });
  const tracked = new Set(stdout?.split("\0"));
  return tracked.has("tools/launch.js") ? tracked : undefined;
}

/** The files that lie in the workbook's folders and are no part of it. Git knows best. */
export function strayPaths(root: string): string[] {
  const tracked = trackedPaths(root);
  const isStray = (path: string): boolean =>
    tracked ? path.includes("/") && !tracked.has(path) : looksStray(path);
  return listedPaths(root).filter(isStray);
}

function copyOf(root: string, path: string, from: string = path): WorkbookFile {
  const file = join(root, from);
  return { path, content: readFileSync(file), executable: (statSync(file).mode & 0o100) !== 0 };
}

/** Made from the solution, so that nobody's work in exercises/ is ever handed on. */
function starterFor(root: string, lessonText: string): WorkbookFile[] {
  const folder = /^lessons\/(\d+-[^/]+)\/README\.md$/.exec(lessonText)?.[1];
  if (folder === undefined) return [];
  const solution = `solutions/${folder}.ts`;
  const content = Buffer.from(toStarter(readText(solution, root), solution));
  return [{ path: `exercises/${folder}.ts`, content, executable: false }];
}

function freshFiles(root: string, isLeftOut: (path: string) => boolean): WorkbookFile[] {
  const packed = listedPaths(root).filter((path) => !isLeftOut(path));
  return [
    ...packed.map((path) => copyOf(root, path)),
    ...packed.flatMap((path) => starterFor(root, path)),
    ...Object.entries(NEVER_PACKED).map(([path, spare]) =>
      copyOf(root, path, existsSync(join(root, path)) ? path : spare),
    ),
  ];
}

/** Every file of a fresh workbook as this one stands, with those that git has yet to hear of. */
export function workbookFiles(root: string = ROOT): WorkbookFile[] {
  return freshFiles(root, looksStray);
}

/** Every file of a fresh workbook for somebody else, from a checkout, a workbook or the package. */
export function filesToHandOn(root: string): WorkbookFile[] {
  const strays = new Set(strayPaths(root));
  return freshFiles(root, (path) => strays.has(path));
}
