import { existsSync, mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { UserError } from "./command.ts";
import { replaceFile, whyUnwritten } from "./replace.ts";

/** Where the workbook keeps its state and its backups. */
export const STORE = ".offside";

/** Writes a file of the workbook, and any folders that it needs, whole or not at all. */
export function writeWhole(path: string, content: string | Buffer, root: string): void {
  const file = join(root, path);
  try {
    mkdirSync(dirname(file), { recursive: true });
    replaceFile(file, content, path.startsWith(`${STORE}/`));
  } catch (error) {
    throw new UserError(`Cannot write ${path}: ${whyUnwritten(error)}`);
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
