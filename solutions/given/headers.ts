import type { LogicalLine } from "#earlier/09-logical-lines";

const ASYNC = /^async[\s\\]+/;
const STARRED = /^except[\s\\]*\*/;
const IN_A_NAME = /[\w\u0080-\uffff]/;

// biome-ignore format: a word a line would hide the list.
const KEYWORDS = [
  "if", "elif", "else", "for", "while", "with", "try", "except", "finally",
  "def", "class", "match", "case", "async",
];

/** Every line is looked up, and most are ruled out by their first letter. */
const BY_FIRST_CODE = Array.from({ length: 128 }, (_, code) =>
  KEYWORDS.filter((keyword) => keyword.charCodeAt(0) === code),
);

/** The first letters are known to match. */
function startsWithWord(text: string, word: string): boolean {
  if (text.length <= word.length) return text === word;
  for (let i = 1; i < word.length; i++) {
    if (text.charCodeAt(i) !== word.charCodeAt(i)) return false;
  }
  const next = text[word.length];
  return next === " " || next === ":" || !IN_A_NAME.test(next);
}

function firstKeyword(text: string): string {
  const code = text.charCodeAt(0);
  if (!(code < BY_FIRST_CODE.length)) return "";
  const candidates = BY_FIRST_CODE[code];
  for (let i = 0; i < candidates.length; i++) {
    if (startsWithWord(text, candidates[i])) return candidates[i];
  }
  return "";
}

/**
 * The block keyword that `text` starts with, or "". It looks past `async`,
 * and gives "except*" however that is spaced.
 */
export function keywordOf(text: string): string {
  let keyword = firstKeyword(text);
  if (keyword === "async") keyword = firstKeyword(text.replace(ASYNC, ""));
  if (keyword === "async") return "";
  return keyword === "except" && STARRED.test(text) ? "except*" : keyword;
}

/** The line of a header's keyword, which a backslash can part from `async`. */
export function keywordLine({ text, line }: LogicalLine): number {
  const lead = ASYNC.exec(text)?.[0] ?? "";
  return line + lead.split("\n").length - 1;
}

/** The number of the last physical line. A final line end starts no new one. */
export function lastLine(source: string): number {
  const lineEnd = /\r\n?|\n/g;
  let line = 1;
  while (lineEnd.test(source) && lineEnd.lastIndex < source.length) line += 1;
  return line;
}
