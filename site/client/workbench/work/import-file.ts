// Reads a file that the learner imports. It loads on demand, since the decoder is large.

import { encodingOf } from "../../../../tools/terminal/encoding.ts";
import { plainText } from "../../../../tools/terminal/whitespace.ts";
import { provideAsset } from "../assets.ts";
import { type AllWork, readExport } from "./format.ts";

const LARGEST_IMPORT_MB = 20;

function decode(bytes: Uint8Array): string {
  try {
    return plainText(new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes));
  } catch {
    throw new Error("it is not UTF-8 or UTF-16 text");
  }
}

/** An export, or one lesson's code. A browser may have added " (1)" to the name of that. */
export async function readImport(file: File, folders: string[]): Promise<AllWork> {
  if (file.size > LARGEST_IMPORT_MB * 1e6) throw new Error(`it is over ${LARGEST_IMPORT_MB} MB`);
  const text = decode(new Uint8Array(await file.arrayBuffer()));
  if (text.trim() === "") throw new Error("it is empty");
  if (text.includes("\0")) throw new Error("it is not text");
  if (!/\.ts$/i.test(file.name)) return readExport(text);
  const folder = folders.find((one) => file.name.toLowerCase().startsWith(one));
  if (!folder) throw new Error(`its name must be a lesson's, such as ${folders[0]}.ts`);
  return { [folder]: { draft: { text, score: null }, backups: [] } };
}

provideAsset("import-file", readImport);
