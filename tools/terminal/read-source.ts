import { createReadStream, readFileSync, statSync } from "node:fs";
import iconv from "iconv-lite";
import { DecodingError, decodeSource } from "../../library/decoding/index.ts";
import { standardInput } from "./command.ts";
import { type FileProblem, readError } from "./read-error.ts";

export interface Readable {
  path: string;
  bytes: Buffer;
  source: string;
}

export interface Unreadable {
  path: string;
  problem: FileProblem;
}

/** A file's text, or why there is none. */
export type ReadResult = Readable | Unreadable;

export const STANDARD_INPUT = "-";
export const STANDARD_INPUT_NAME = "<stdin>";
export const SIZE_LIMIT_MB = 64;
const SIZE_LIMIT = SIZE_LIMIT_MB * 1024 * 1024;

const CAUSES: Record<string, [message: string, help: string]> = {
  ENOENT: ["no such file or folder", "Check the path. If it is a link, check what it points to."],
  ENOTDIR: ["part of the path is not a folder", "Check the path."],
  EACCES: ["permission denied", "Ask for the right to read it, or leave it out with --exclude."],
  ELOOP: ["its symbolic links form a loop", "Mend the link, or leave it out with --exclude."],
  EFBIG: [`larger than the limit of ${SIZE_LIMIT_MB} MB`, "Split it, or leave it out."],
};

/** Puts a failure of the file system, or of decoding, into plain words. */
export function unreadable(path: string, error: unknown): Unreadable {
  if (error instanceof DecodingError) {
    return { path, problem: readError(error.message, error.help, error.line) };
  }
  const { code = "", message } = error as NodeJS.ErrnoException;
  // Node puts U+FFFD for a name's stray bytes, and then cannot find the file by that name.
  if (code === "ENOENT" && path.includes("\ufffd")) {
    return { path, problem: readError("its name is not valid UTF-8", "Rename it.") };
  }
  const [cause, help] = CAUSES[code] ?? [message, "Check that it is a file that you can read."];
  return { path, problem: readError(cause, help) };
}

function refuseAboveLimit(size: number): void {
  if (size > SIZE_LIMIT) throw Object.assign(new Error("too large"), { code: "EFBIG" });
}

/** A pipe or a device has no size to ask for, and may have no end. */
async function readStream(stream: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    refuseAboveLimit(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function readBytes(path: string): Promise<Buffer> {
  if (path === STANDARD_INPUT) return readStream(standardInput());
  const stats = statSync(path);
  refuseAboveLimit(stats.size);
  return stats.isFile() ? readFileSync(path) : readStream(createReadStream(path));
}

/** iconv-lite's names for the codecs that it does not know by Python's. */
const ICONV_NAMES: Record<string, string> = {
  kz1048: "rk1048",
  mac_latin2: "maccenteuro",
  ptcp154: "pt154",
};

/** iconv-lite has the code pages that `TextDecoder` lacks. */
function fallback(codec: string): ((bytes: Uint8Array) => string) | undefined {
  const name = ICONV_NAMES[codec] ?? codec;
  if (!iconv.encodingExists(name)) return undefined;
  return (bytes) => {
    const text = iconv.decode(bytes, name);
    if (text.includes("\ufffd")) throw new RangeError(`The bytes are not valid ${codec}.`);
    return text;
  };
}

export const decode = (bytes: Buffer): string => decodeSource(bytes, { fallback });

/** Reads and decodes a file, or standard input. */
export async function readSource(path: string): Promise<ReadResult> {
  const name = path === STANDARD_INPUT ? STANDARD_INPUT_NAME : path;
  try {
    const bytes = await readBytes(path);
    return { path: name, bytes, source: decode(bytes) };
  } catch (error) {
    return unreadable(name, error);
  }
}
