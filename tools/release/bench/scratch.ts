// A temporary folder for all that the benchmark writes. The learner's files are never used.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { DIST, workbookFiles } from "../../book/contents.ts";
import { ROOT } from "../../book/files.ts";
import { timeNpm } from "./processes.ts";

export const SCRATCH: string = realpathSync(mkdtempSync(join(tmpdir(), "offside bench ")));
process.on("exit", () => rmSync(SCRATCH, { recursive: true, force: true, maxRetries: 3 }));
process.on("SIGINT", () => process.exit(130));

/** Writes a file, and returns its full path. */
export function write(path: string, content: string | Uint8Array): string {
  const file = join(SCRATCH, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
  return file;
}

/** A fresh workbook, with a starter for every exercise and this workbook's node_modules. */
export function workbook(name: string): string {
  for (const { path, content } of workbookFiles()) write(join(name, path), content);
  symlinkSync(join(ROOT, "node_modules"), join(SCRATCH, name, "node_modules"), "junction");
  return join(SCRATCH, name);
}

/** Builds the package from the source as it is now, and gives the path of its command. */
export async function buildCommand(name: string): Promise<string> {
  const cwd = workbook(name);
  await timeNpm(["run", "prepare"], { cwd });
  return join(cwd, DIST, "offside.js");
}
