import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { UserError } from "../../terminal/command.ts";
import { printable } from "../../terminal/whitespace.ts";
import { type Backup, saveManifest } from "../store/backups.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];

/** Runs a program without a shell, and gives its output. A failure is put in its own words. */
function run(name: string, program: string, args: string[], cwd: string, input?: string): Buffer {
  const options = { cwd, input, maxBuffer: Infinity };
  const { status, signal, stdout, stderr, error } = spawnSync(program, args, options);
  if (error) throw new UserError(`The update needs ${name}, which did not run: ${error.message}`);
  if (status === 0) return stdout;
  const stopped = "The update stopped, and your work is as it was.";
  if (signal) throw new UserError(`${stopped} ${name} was interrupted.`);
  const said = `${stdout}${stderr}`.trim().split(/\r?\n/).slice(-12);
  const quoted = said.map((line) => `  ${printable(line.trim())}`).join("\n");
  throw new UserError(`${stopped} ${name} said:\n${quoted}`);
}

export function gitBytes(args: string[], cwd: string, input?: string): Buffer {
  return run("git", "git", args, cwd, input);
}

export const git = (args: string[], cwd: string): string => gitBytes(args, cwd).toString();

/** What git prints, or undefined if it fails. */
export function gitAnswer(args: string[], cwd: string, input?: string): string | undefined {
  try {
    return gitBytes(args, cwd, input).toString().trim();
  } catch {
    return undefined;
  }
}

export function gitSucceeds(args: string[], cwd: string, input?: string): boolean {
  return gitAnswer(args, cwd, input) !== undefined;
}

export function inScratch<T>(work: (scratch: string) => T): T {
  const scratch = mkdtempSync(join(tmpdir(), "offside-update-"));
  try {
    return work(scratch);
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}

export function tar(args: string[], cwd: string): void {
  run("tar", "tar", args, cwd);
}

/**
 * Lets `change` run to its end through a Ctrl+C. Nothing can hold off a kill or a power cut, so
 * the backup is marked meanwhile, for `resumeUpdate` to find.
 */
export function uninterrupted(backup: Backup, root: string, change: () => void): void {
  const holdOff = (): void => {};
  for (const signal of SIGNALS) process.on(signal, holdOff);
  saveManifest(backup, { running: true }, root);
  try {
    change();
  } finally {
    saveManifest(backup, { running: undefined }, root);
    for (const signal of SIGNALS) process.off(signal, holdOff);
  }
}

/** On Windows `npm` is a batch file, which needs a shell. Its script does not. */
export function npm(args: string[], cwd: string): void {
  const beside = join(dirname(process.execPath), "node_modules/npm/bin/npm-cli.js");
  const script = [process.env.npm_execpath ?? "", beside].find(
    (path) => path.endsWith("npm-cli.js") && existsSync(path),
  );
  if (script) run("npm", process.execPath, [script, ...args], cwd);
  else run("npm", "npm", args, cwd);
}
