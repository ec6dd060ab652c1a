import { physicalLines } from "./lines.ts";

export interface CodingLine {
  /** As it is written, but for the spellings of UTF-8 and Latin-1 that the tokenizer merges. */
  encoding: string;
  line: number;
}

/** Emacs adds a suffix for the line ends, as in "utf-8-unix". Python allows it on these two. */
function merged(encoding: string): string {
  if (/^utf[-_]8(?:[-_]|$)/i.test(encoding)) return "utf-8";
  const isLatin1 = /^(?:(?:iso[-_])?latin|iso[-_]8859)[-_]1(?:[-_]|$)/i.test(encoding);
  return isLatin1 ? "iso-8859-1" : encoding;
}

/** Finds PEP 263's comment, which counts on line 1, or on line 2 if line 1 holds no code. */
export function findCodingLine(bytes: Uint8Array): CodingLine | undefined {
  for (const { line, content } of physicalLines(bytes)) {
    const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(content);
    if (!/^[ \t\f]*(?:#|$)/.test(text)) return undefined;
    const encoding = /coding[:=][ \t]*([-\w.]+)/.exec(text)?.[1];
    if (encoding !== undefined) return { encoding: merged(encoding), line };
    if (line === 2) return undefined;
  }
  return undefined;
}
