import type { LogicalLine } from "#earlier/09-logical-lines";

const ASYNC = /^async[\s\\]+/;
const KEYWORD =
  /^(?:async[\s\\]+)?(?:(except)[\s\\]*\*|(if|elif|else|for|while|with|try|except|finally|def|class|match|case)(?![\w\u0080-\uffff]))/;

/**
 * The block keyword that `text` starts with, or "". It looks past `async`,
 * and gives "except*" however that is spaced.
 */
export function keywordOf(text: string): string {
  const match = KEYWORD.exec(text);
  if (match === null) return "";
  return match[1] ? "except*" : match[2];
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
