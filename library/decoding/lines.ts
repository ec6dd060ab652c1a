const LF = 0x0a;
const CR = 0x0d;

export interface ByteLine {
  line: number;
  /** Without its line end. */
  content: Uint8Array;
}

/** Splits at LF, CRLF and a lone CR. No codec of Python's uses those bytes within a character. */
export function* physicalLines(bytes: Uint8Array): Generator<ByteLine> {
  let start = 0;
  for (let line = 1; start < bytes.length; line++) {
    let end = start;
    while (end < bytes.length && bytes[end] !== LF && bytes[end] !== CR) end += 1;
    yield { line, content: bytes.subarray(start, end) };
    start = end + (bytes[end] === CR && bytes[end + 1] === LF ? 2 : 1);
  }
}

/** The number of the first line that `isFaulty`, or 1 if no line is faulty by itself. */
export function firstLineThat(bytes: Uint8Array, isFaulty: (line: Uint8Array) => boolean): number {
  for (const { line, content } of physicalLines(bytes)) {
    if (isFaulty(content)) return line;
  }
  return 1;
}
