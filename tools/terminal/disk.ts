import { existsSync, mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { causeOf, UserError } from "./command.ts";
import { HalfWritten } from "./overwrite.ts";
import { replaceFile } from "./replace.ts";

/** Where the workbook keeps its state and its backups. */
export const STORE = ".offside";

/** Writes a file of the workbook, and any folders that it needs, whole or not at all. */
export function writeWhole(path: string, content: string | Buffer, root: string): void {
  const file = join(root, path);
  try {
    mkdirSync(dirname(file), { recursive: true });
    replaceFile(file, content, path.startsWith(`${STORE}/`));
  } catch (error) {
    const comfort = error instanceof HalfWritten ? "" : " It has not been changed.";
    throw new UserError(`Cannot write ${path}: ${causeOf(error)}.${comfort}`);
  }
}

export function writeJson(path: string, data: { version: number }, root: string): void {
  writeWhole(path, `${JSON.stringify(data, null, 2)}\n`, root);
}

/** The store keeps itself out of git, whatever becomes of the workbook's own .gitignore. */
export function openStore(root: string): void {
  const ignore = `${STORE}/.gitignore`;
  if (!existsSync(join(root, ignore))) writeWhole(ignore, "*\n", root);
}
