import { DecodingError } from "./error.ts";
import { firstLineThat } from "./lines.ts";

/** UTF-32 comes first, because its little-endian mark starts with UTF-16's. */
const WIDE_MARKS: [encoding: string, mark: number[]][] = [
  ["UTF-32", [0xff, 0xfe, 0, 0]],
  ["UTF-32", [0, 0, 0xfe, 0xff]],
  ["UTF-16", [0xff, 0xfe]],
  ["UTF-16", [0xfe, 0xff]],
];

/** How much of a file is enough to tell what kind it is. */
const SAMPLE = 512;

export function startsWith(bytes: Uint8Array, mark: number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

function isControl(byte: number): boolean {
  return byte < 0x09 || (byte > 0x0d && byte < 0x20);
}

/** Without its mark, UTF-16 shows as ASCII with a zero in every other byte. */
function looksLikeUtf16(head: Uint8Array): boolean {
  return [0, 1].some((side) => {
    const isAscii = (byte: number, index: number): boolean =>
      index % 2 === side && !isControl(byte) && head[index ^ 1] === 0;
    return head.filter(isAscii).length > head.length / 3;
  });
}

function tooWide(encoding: string): DecodingError {
  return new DecodingError(
    `the file is ${encoding}, which Python cannot read`,
    "Save it as UTF-8.",
  );
}

/** Throws if the bytes are UTF-16, UTF-32 or binary, or hold a null byte. */
export function refuseNonSource(bytes: Uint8Array): void {
  const marked = WIDE_MARKS.find(([, mark]) => startsWith(bytes, mark));
  if (marked) throw tooWide(marked[0]);
  if (bytes.indexOf(0) === -1) return;
  const head = bytes.subarray(0, SAMPLE);
  if (looksLikeUtf16(head)) throw tooWide("UTF-16");
  const line = firstLineThat(bytes, (content) => content.includes(0));
  const help = "Python source cannot hold a null byte. If the file is meant as text, remove it.";
  throw new DecodingError("the file is binary: it holds a null byte", help, line);
}
