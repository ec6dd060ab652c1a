// A workbook for tests to spoil, so that they never touch the learner's files.
import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { type WorkbookFile, workbookFiles } from "../contents.ts";
import { ROOT } from "../files.ts";
import { PRACTICE_FILES } from "./practice.ts";

export interface CommandResult {
  code: number | null;
  stdout: string;
  stderr: string;
}

export interface Workbook {
  root: string;
  read(path: string): string;
  write(path: string, content: string | Uint8Array): void;
  /** Runs the copy's own `offside` command. */
  offside(args: string[], input?: string | Uint8Array): Promise<CommandResult>;
}

/** Takes the first free name, not a random one, because tsx keeps what it compiles by path. */
function claimFolder(number = 1): string {
  const folder = join(tmpdir(), `offside test ${number}`);
  try {
    fs.mkdirSync(folder, { mode: 0o700 });
    return folder;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
    return claimFolder(number + 1);
  }
}

/** A folder with a space in its path, which is removed when the running test ends. */
export function temporaryFolder(): string {
  const folder = fs.realpathSync(claimFolder());
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

/** The environment of a plain terminal, whatever the tests themselves run in. */
export function plainEnvironment(): Record<string, string> {
  const kept = Object.entries(process.env).filter(
    ([name]) => !/^(?:VITEST|GIT_|INIT_CWD$|FORCE_COLOR$|CI$)/.test(name),
  );
  return { ...Object.fromEntries(kept), NO_COLOR: "1", TERM: "xterm" };
}

export async function runNode(
  args: string[],
  cwd: string,
  input: string | Uint8Array = "",
): Promise<CommandResult> {
  const child = spawn(process.execPath, args, { cwd, env: plainEnvironment() });
  child.stdin.end(input);
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  return { code, stdout, stderr };
}

export function emptyWorkbook(folder: string = ""): Workbook {
  const root = join(temporaryFolder(), folder);
  return {
    root,
    read: (path) => fs.readFileSync(join(root, path), "utf8"),
    write(path, content) {
      fs.mkdirSync(dirname(join(root, path)), { recursive: true });
      fs.writeFileSync(join(root, path), content);
    },
    offside: (args, input) => runNode(["tools/launch.js", ...args], root, input),
  };
}

let files: WorkbookFile[] | undefined;

function copyOf(wanted: (path: string) => boolean, workbook: Workbook = emptyWorkbook()): Workbook {
  files ??= workbookFiles();
  for (const { path, content } of files) if (wanted(path)) workbook.write(path, content);
  fs.symlinkSync(join(ROOT, "node_modules"), join(workbook.root, "node_modules"), "junction");
  return workbook;
}

/** A fresh copy, with a starter for every exercise. Few tests need site/, so it is on request. */
export function copyWorkbook({ site = false }: { site?: boolean } = {}): Workbook {
  return copyOf((path) => site || !path.startsWith("site/"));
}

/** The tools, with the lessons of practice.ts in place of the book, in `folder` if one is named. */
export function practiceWorkbook(folder: string = ""): Workbook {
  const others = /^(?:site\/|docs\/|exercises\/|lessons\/\d)|\.test\.ts$/;
  const workbook = copyOf((path) => !others.test(path), emptyWorkbook(folder));
  for (const [path, content] of Object.entries(PRACTICE_FILES)) workbook.write(path, content);
  return workbook;
}

/** Halves a copy's time limit, for a test that has to wait it out. */
export function halveTimeLimit({ read, write }: Workbook): void {
  const path = "tools/grader/sandbox/sandbox.ts";
  write(path, read(path).replace(/TIME_LIMIT_MS = \d+/, "$& / 2"));
}
