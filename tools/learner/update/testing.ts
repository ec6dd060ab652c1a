// A small repository with one lesson, and a clone of it that has fallen behind.
import { execFileSync } from "node:child_process";
import { readText } from "../../book/files.ts";
import { EXERCISE, lesson, solved, starter } from "../../book/testing/exercises.ts";
import { emptyWorkbook, plainEnvironment, type Workbook } from "../../book/testing/workbook.ts";

export const NEWS = "// A newer version.\n";
export const WORK: string = `// My own.\r\n${solved}`;

const SETTINGS = [
  "user.name=Test",
  "user.email=test@example.invalid",
  "commit.gpgsign=false",
  "core.autocrlf=false",
  "maintenance.auto=false",
].flatMap((setting) => ["-c", setting]);

export function git({ root }: Workbook, ...args: string[]): string {
  return execFileSync("git", [...SETTINGS, ...args], {
    cwd: root,
    env: plainEnvironment(),
    stdio: "pipe",
  }).toString();
}

/** Makes a repository that can commit by itself, as an update has it do. */
export function initRepository(workbook: Workbook): void {
  git(workbook, "init", "--initial-branch=trunk");
  for (const setting of SETTINGS.filter((word) => word !== "-c")) {
    git(workbook, "config", ...setting.split("="));
  }
}

export function commit(workbook: Workbook): void {
  git(workbook, "add", "--all");
  git(workbook, "commit", "--no-verify", "-m", "Change");
}

/** The update changes lesson 1 and the lockfile. The clone holds `WORK`, not yet committed. */
export function staleClone(origin: Workbook = emptyWorkbook()): Workbook {
  const clone = emptyWorkbook();
  git(origin, "init", "--initial-branch=trunk");
  for (const news of ["", NEWS]) {
    origin.write(EXERCISE, starter + news);
    origin.write(lesson.paths.solution, readText(lesson.paths.solution) + news);
    origin.write("package-lock.json", `{}\n${news}`);
    commit(origin);
    if (!news) git(clone, "clone", ...SETTINGS, origin.root, ".");
  }
  clone.write(EXERCISE, WORK);
  return clone;
}

/** The least that an update takes for a workbook. */
export function smallWorkbook(): Workbook {
  const workbook = emptyWorkbook();
  const { text, hints, tests, run, mistakes, sample } = lesson.paths;
  const files = {
    "package.json": JSON.stringify({ files: ["lessons", "solutions", "tools"] }),
    "package-lock.json": "{}\n",
    ".gitignore": "",
    "tools/launch.js": "\n",
    ...Object.fromEntries([text, hints, tests, run, mistakes, sample].map((path) => [path, "\n"])),
    [lesson.paths.solution]: readText(lesson.paths.solution),
    [EXERCISE]: starter,
  };
  for (const [path, text] of Object.entries(files)) workbook.write(path, text);
  return workbook;
}
