// What the tests of `npm run test:install` share: real programs, run as a user would run them.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, expect } from "vitest";
import { workbookFiles } from "../../book/contents.ts";
import { ROOT } from "../../book/files.ts";
import { type CommandResult, plainEnvironment } from "../../book/testing/workbook.ts";

export const NPM: string = process.env.npm_execpath ?? "";
if (!NPM.endsWith("npm-cli.js")) throw new Error("Run these tests with: npm run test:install");

/** A folder for the test file that imports this one. */
export const scratch: string = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "offside-install-")));
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));

export function run(cwd: string, program: string, args: string[]): CommandResult {
  const options = { cwd, env: plainEnvironment(), encoding: "utf8" } as const;
  const { status, stdout, stderr } = spawnSync(program, args, options);
  return { code: status, stdout, stderr };
}

export function succeed({ code, stdout, stderr }: CommandResult): string {
  expect(code, stdout + stderr).toBe(0);
  return stdout;
}

export const node = (cwd: string, ...args: string[]): CommandResult =>
  run(cwd, process.execPath, args);

export function git(cwd: string, ...args: string[]): string {
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  return succeed(run(cwd, "git", [...author, ...args]));
}

export function install(cwd: string, ...what: string[]): void {
  succeed(node(cwd, NPM, "install", "--prefer-offline", ...what));
}

/** Commits the files as they are now to another repository, so that none need be committed here. */
export function commitSnapshot(repository: string): void {
  git(repository, "rm", "-r", "--quiet", "--ignore-unmatch", ".");
  for (const { path, content, executable } of workbookFiles()) {
    const file = join(repository, path);
    fs.mkdirSync(dirname(file), { recursive: true });
    fs.writeFileSync(file, content, { mode: executable ? 0o755 : 0o644 });
  }
  git(repository, "add", ".");
  git(repository, "commit", "--quiet", "-m", "Snapshot");
}

/** Gives the path of the tarball. */
export function pack(repository: string): string {
  fs.symlinkSync(join(ROOT, "node_modules"), join(repository, "node_modules"), "junction");
  // What `--json` prints is an array before npm 12, and an object since.
  const [{ filename }] = Object.values<{ filename: string }>(
    JSON.parse(succeed(node(repository, NPM, "pack", "--json"))),
  );
  return join(repository, filename);
}
