import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { UserError } from "../terminal/command.ts";
import { encodingOf } from "../terminal/encoding.ts";

export const BYTE_ORDER_MARK: RegExp = /^(?:\xef\xbb\xbf|\ufeff)*/;

const NOT_ASCII = /[\u0080-\uffff]/;
const KEEP_MARK = { stripBOM: false };
const ZIP_OR_GZIP = /^(?:504b0304|1f8b)/;
const HEAD_LIMIT = 2 ** 20;

/**
 * Turns bytes into "raw" text and back without losing one. UTF-8 and the 8-bit code pages all
 * write digits, quotes and separators as ASCII does, so their raw text is one character for each
 * byte, and a stray byte late in the file does no harm.
 */
export class Codec {
  readonly name: string;

  constructor(head: Buffer) {
    this.name = encodingOf(head).replace("UTF-8", "binary");
  }

  encode(raw: string): Buffer {
    return iconv.encode(raw, this.name);
  }

  /** The encoding that a piece of raw text is taken to be in. */
  encodingIn(raw: string): string {
    if (this.name !== "binary") return this.name;
    return isUtf8(this.encode(raw)) ? "utf8" : "cp1252";
  }

  /** What a piece of raw text says. */
  read(raw: string): string {
    if (!NOT_ASCII.test(raw)) return raw;
    return iconv.decode(this.encode(raw), this.encodingIn(raw), KEEP_MARK);
  }

  /** The raw form of `text`, in the encoding of the piece that it replaces. */
  write(text: string, replaced: string): string {
    if (!NOT_ASCII.test(text)) return text;
    return iconv.decode(iconv.encode(text, this.encodingIn(replaced)), this.name, KEEP_MARK);
  }
}

/** Raw text whose start has been read already. */
export interface Input {
  codec: Codec;
  head: string;
  tail: AsyncIterable<string>;
}

/** Reads at least `lines` lines, if there are so many, and refuses what is not text. */
export async function openInput(
  chunks: AsyncIterableIterator<Buffer>,
  lines: number,
): Promise<Input> {
  let bytes = Buffer.alloc(0);
  while (
    bytes.length < HEAD_LIMIT &&
    bytes.toString("latin1").split(/\r\0?\n|[\r\n]/).length <= lines
  ) {
    const next = await chunks.next();
    if (next.done) break;
    bytes = Buffer.concat([bytes, next.value]);
  }
  const codec = new Codec(bytes);
  const decoder = iconv.getDecoder(codec.name, KEEP_MARK);
  const head = decoder.write(bytes);
  // Fixed-width exports leave a NUL in a cell now and then, so only the first line is judged.
  if (ZIP_OR_GZIP.test(bytes.toString("hex", 0, 4)) || /^[^\r\n]{0,64}\0/.test(head)) {
    throw new UserError(
      "The input is binary, as a spreadsheet's own format or a compressed file is, or it is UTF-32. " +
        "Save it as CSV or plain text, in UTF-8.",
    );
  }

  async function* tail(): AsyncGenerator<string> {
    let size = bytes.length;
    for await (const chunk of chunks) {
      size += chunk.length;
      yield decoder.write(chunk);
    }
    if (codec.name !== "binary" && size % 2 === 1) {
      throw new UserError("The input is UTF-16, but ends in half a character. Was it cut short?");
    }
    yield decoder.end() ?? "";
  }
  return { codec, head, tail: tail() };
}
