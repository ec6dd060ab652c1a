// Makes the library's changes in a file's own bytes, so that nothing else in it can change.
import { findCodingLine } from "../../../library/decoding/coding-line.ts";
import type { Change, Fixed } from "../../../library/mending/index.ts";
import { decode, type Readable } from "../../terminal/read-source.ts";

const BOM = "\xef\xbb\xbf";

/** No encoding that Python reads spends more bytes than this on a character. */
const LONGEST_CHARACTER = 4;

const bytesOf = (text: string): Buffer => Buffer.from(text, "latin1");

function reads(bytes: string, text: string): boolean {
  try {
    return decode(bytesOf(bytes)) === text;
  } catch {
    return false;
  }
}

/** A false space may take several bytes. `coding` is a line that names the file's encoding. */
function lengthInBytes({ before }: Change, line: string, coding: string): number {
  if (/^[\t\v\f ]*$/.test(before)) return before.length;
  let length = before.length;
  const longest = before.length * LONGEST_CHARACTER;
  while (length < longest && !reads(coding + line.slice(0, length), coding + before)) length += 1;
  return length;
}

/** Throws if the result would not read as the mended source. */
export function mendedBytes({ bytes }: Readable, { source, changes }: Fixed): Buffer {
  if (changes.length === 0) return bytes;
  // One character for each byte. Line ends are the same bytes in every encoding that Python reads.
  const raw = bytes.toString("latin1");
  const mark = raw.startsWith(BOM) ? BOM : "";
  const coding = `# coding: ${findCodingLine(bytes)?.encoding ?? "utf-8"}\n`;
  const lines = raw.slice(mark.length).split(/(?<=\n|\r(?!\n))/);
  for (const change of changes) {
    const line = lines[change.line - 1];
    lines[change.line - 1] = change.after + line.slice(lengthInBytes(change, line, coding));
  }
  const mended = mark + lines.join("");
  if (reads(mended, source)) return bytesOf(mended);
  throw new Error("the repair cannot be written in its encoding");
}
