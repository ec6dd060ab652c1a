import type { LogicalLine } from "#earlier/09-logical-lines";

const ASYNC = /^async[\s\\]+/;
const STARRED = /^except[\s\\]*\*/;
const IN_A_NAME = /[\w\u0080-\uffff]/;
const KEYWORDS =
  "if elif else for while with try except finally def class match case async";

/** Every line is looked up, and most are ruled out by their first letter. */
const BY_FIRST_CODE = Array.from({ length: 128 }, (_, code) =>
  KEYWORDS.split(" ").filter((keyword) => keyword.charCodeAt(0) === code),
);

function startsWithWord(text: string, word: string): boolean {
  for (let i = 1; i < word.length; i++) {
    if (text.charAt(i) !== word[i]) return false;
  }
  const next = text.charAt(word.length);
  return next === " " || !IN_A_NAME.test(next);
}

function firstKeyword(text: string): string {
  for (const keyword of BY_FIRST_CODE[text.charCodeAt(0)] ?? []) {
    if (startsWithWord(text, keyword)) return keyword;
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
