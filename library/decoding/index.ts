import { codecOf } from "./codecs.ts";
import { type CodingLine, findCodingLine } from "./coding-line.ts";
import { type Decoder, decoderOf } from "./decoder.ts";
import { DecodingError } from "./error.ts";
import { firstLineThat } from "./lines.ts";

export { DecodingError };

export interface DecodeOptions {
  /**
   * Supplies the encodings that `TextDecoder` lacks. It gets Python's name for the codec, such as
   * "cp437", and gives a function that decodes it and throws on invalid bytes, or undefined.
   */
  fallback?: (codec: string) => ((bytes: Uint8Array) => string) | undefined;
}

const BOM = [0xef, 0xbb, 0xbf];

/** In these, a run of ASCII bytes can stand for other characters. */
const SHIFTING = /^(?:utf_7|hz|iso2022)|escape$/;

function attempt(decoder: Decoder, bytes: Uint8Array): string | undefined {
  try {
    return decoder(bytes);
  } catch {
    return undefined;
  }
}

function unknownEncoding({ encoding, line }: CodingLine): DecodingError {
  const message = /^utf[-_]?(?:16|32)/i.test(encoding)
    ? `Python source cannot be in ${encoding.slice(0, 40)}`
    : `unknown encoding: ${encoding.slice(0, 40)}`;
  return new DecodingError(message, "Correct the coding line, or remove it to use UTF-8.", line);
}

function chooseDecoder(coding: CodingLine, bytes: Uint8Array, options: DecodeOptions): Decoder {
  const codec = coding.encoding === "utf-8" ? "utf_8" : codecOf(coding.encoding);
  if (codec === undefined) throw unknownEncoding(coding);
  const decoder = decoderOf(codec) ?? options.fallback?.(codec);
  if (decoder) return decoder;
  // A file that uses nothing of its encoding but ASCII needs no table.
  if (!SHIFTING.test(codec) && bytes.every((byte) => byte < 0x80)) {
    return (plain) => new TextDecoder().decode(plain);
  }
  const help = "Python reads this encoding, but Offside has no table for it. Save it as UTF-8.";
  throw new DecodingError(`unsupported encoding: ${coding.encoding}`, help, coding.line);
}

/**
 * Decodes a Python file as CPython does: as UTF-8, unless a coding line names another encoding.
 * A byte-order mark is dropped, and line ends are kept. Throws a `DecodingError` for UTF-16, a
 * binary file, an unknown encoding or invalid bytes.
 */
export function decodeSource(bytes: Uint8Array, options: DecodeOptions = {}): string {
  if (!ArrayBuffer.isView(bytes)) throw new TypeError("The bytes must be a Uint8Array.");
  if (bytes.includes(0)) {
    throw new DecodingError(
      "the file is UTF-16, UTF-32 or binary: it holds a null byte",
      "Python cannot read a null byte. If the file is text, save it as UTF-8, or remove that byte.",
      firstLineThat(bytes, (content) => content.includes(0)),
    );
  }
  const marked = BOM.every((byte, index) => bytes[index] === byte);
  const body = marked ? bytes.subarray(BOM.length) : bytes;
  const declared = findCodingLine(body);
  const coding = declared ?? { encoding: "utf-8", line: 1 };
  if (marked && coding.encoding !== "utf-8") {
    const help = 'After a byte-order mark, Python accepts only the coding "utf-8", spelt so.';
    const message = `encoding problem: ${coding.encoding.slice(0, 40)} with BOM`;
    throw new DecodingError(message, help, coding.line);
  }
  const decoder = chooseDecoder(coding, body, options);
  const text = attempt(decoder, body);
  if (text !== undefined) return text;
  const line = firstLineThat(body, (content) => attempt(decoder, content) === undefined);
  const help = declared
    ? `Line ${coding.line} declares that encoding. Correct it, or save the file in that encoding.`
    : 'Save the file as UTF-8, or name its encoding on line 1, as in "# coding: cp1252".';
  throw new DecodingError(`the bytes on line ${line} are not valid ${coding.encoding}`, help, line);
}
