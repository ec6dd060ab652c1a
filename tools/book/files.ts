import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { encodingOf } from "../terminal/encoding.ts";
import { plainText } from "../terminal/whitespace.ts";

/** The folder that holds lessons/, exercises/ and solutions/. */
export const ROOT: string = fileURLToPath(new URL("../..", import.meta.url));

/** A file's exact bytes, by its path within the workbook. A missing file gives undefined. */
export function readBytes(path: string, root: string = ROOT): Buffer | undefined {
  try {
    return readFileSync(join(root, path));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}

/** The same file as UTF-8 text, with "\n" line ends and no byte-order mark. */
export function readIfPresent(path: string, root: string = ROOT): string | undefined {
  const bytes = readBytes(path, root);
  return bytes && plainText(bytes.toString());
}

export function readText(path: string, root: string = ROOT): string {
  const text = readIfPresent(path, root);
  if (text === undefined) throw new Error(`${path} is missing.`);
  return text;
}

/** As `readIfPresent`, for a learner's file, which an editor or a Windows shell may save as UTF-16. */
export function readSaved(path: string, root: string = ROOT): string | undefined {
  const bytes = readBytes(path, root);
  return bytes && plainText(new TextDecoder(encodingOf(bytes)).decode(bytes));
}

/** A path within an installed package, whether or not the package exports it. */
export function inPackage(name: string, path: string = "."): string {
  return join(dirname(createRequire(import.meta.url).resolve(`${name}/package.json`)), path);
}
