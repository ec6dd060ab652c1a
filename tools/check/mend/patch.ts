import { relative, sep } from "node:path";
import { FILE_HEADERS_ONLY, formatPatch, type StructuredPatchHunk, structuredPatch } from "diff";
import { realPath, stepsDown } from "../files/repository.ts";

/** The search for a short patch takes time as the square of the lines that differ. */
const OPTIONS = { context: 3, maxEditLength: 4000 };

/** Removes every line and adds the new ones. */
function wholeFile(before: string, after: string): StructuredPatchHunk {
  const [removed] = structuredPatch("", "", before, "").hunks;
  const [added] = structuredPatch("", "", "", after).hunks;
  return { ...removed, newLines: added.newLines, lines: removed.lines.concat(added.lines) };
}

/** A unified diff for `git apply` or `patch -p1`, in the file's own encoding. */
export function patchOf(path: string, original: Buffer, mended: Buffer): Buffer {
  const [before, after] = [original.toString("latin1"), mended.toString("latin1")];
  const hunks = structuredPatch("", "", before, after, "", "", OPTIONS)?.hunks ?? [
    wholeFile(before, after),
  ];
  // Neither git nor patch will change a file through a link.
  const name = (stepsDown(realPath("."), realPath(path)) ?? relative(".", path).split(sep)).join(
    "/",
  );
  // `patch` takes a space for the end of a name, unless a tab and a label follow the name.
  const [oldHeader, newHeader] = name.includes(" ") ? ["(original)", "(mended)"] : [];
  const patch = { oldFileName: `a/${name}`, newFileName: `b/${name}`, oldHeader, newHeader, hunks };
  return Buffer.from(formatPatch(patch, FILE_HEADERS_ONLY), "latin1");
}
