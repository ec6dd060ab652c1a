// Writes the workbook's own files. Those that users name are rewritten by replace.ts.
import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { causeOf, UserError } from "./command.ts";

/** Where the workbook keeps its state and its backups. */
export const STORE = ".offside";

function writeThrough(folder: string, file: string, content: string | Buffer): void {
  // Loading it takes over Ctrl+C, which could then no longer stop a long `check`.
  const atomically: typeof import("atomically") = createRequire(import.meta.url)("atomically");
  const temporary = join(folder, `.offside-${randomUUID()}.tmp`);
  try {
    atomically.writeFileSync(file, undefined, {
      tmpCreate: () => temporary,
      // Its own write takes a short one, as on a full disk, for a whole one.
      tmpCreated: () => fs.writeFileSync(temporary, content),
    });
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/** Writes a file of the workbook, and any folders that it needs, whole or not at all. */
export function writeWhole(path: string, content: string | Buffer, root: string): void {
  const file = join(root, path);
  // Not even a kill is to leave a temporary file among the exercises.
  const isExercise = path.startsWith("exercises/");
  if (isExercise) openStore(root);
  try {
    fs.mkdirSync(dirname(file), { recursive: true });
    // A rename would replace even a file that is marked read-only.
    if (fs.existsSync(file)) fs.accessSync(file, fs.constants.W_OK);
    try {
      writeThrough(isExercise ? join(root, STORE) : dirname(file), file, content);
    } catch (error) {
      // A container may have mounted the exercises from another disk.
      if ((error as NodeJS.ErrnoException).code !== "EXDEV") throw error;
      writeThrough(dirname(fs.existsSync(file) ? fs.realpathSync(file) : file), file, content);
    }
  } catch (error) {
    throw new UserError(`Cannot write ${path}: ${causeOf(error)}. It has not been changed.`);
  }
}

export function writeJson(path: string, data: { version: number }, root: string): void {
  writeWhole(path, `${JSON.stringify(data, null, 2)}\n`, root);
}

/** The store keeps itself out of git, whatever becomes of the workbook's own .gitignore. */
export function openStore(root: string): void {
  const ignore = `${STORE}/.gitignore`;
  if (!fs.existsSync(join(root, ignore))) writeWhole(ignore, "*\n", root);
}
