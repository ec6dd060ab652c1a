import { type Zippable, zipSync } from "fflate";
import { filesToHandOn } from "../../tools/book/contents.ts";
import { readIfPresent } from "../../tools/book/files.ts";

const FOLDER = "offside-workbook";
export const DOWNLOAD: string = `${FOLDER}.zip`;

const UNIX = 3;

/** A folder of lessons alone makes a site, but no workbook that could be installed. */
export function hasDownload(root: string): boolean {
  return readIfPresent("package.json", root) !== undefined;
}

/** What `offside init` would lay out, as a zip file: starters, and nobody's work. */
export function zipWorkbook(root: string): Uint8Array {
  const files: Zippable = {};
  for (const { path, content, executable } of filesToHandOn(root)) {
    const mode = executable ? 0o100755 : 0o100644;
    files[`${FOLDER}/${path}`] = [content, { os: UNIX, attrs: mode * 2 ** 16 }];
  }
  return zipSync(files);
}
