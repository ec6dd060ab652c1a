// A parser notices a missing bracket late, on a line that is correct. Indentation shows what the
// writer meant, so it can tell which bracket it was.

import type { Exercise } from "./exercise.ts";
import type { TestProblem } from "./failure.ts";

const CLOSERS: Record<string, string> = { "{": "}", "(": ")", "[": "]" };

/** Comments, strings, templates and regular expressions, whose brackets do not count. */
const TEXT =
  /\/\/.*|\/\*[\s\S]*?\*\/|(["'])(?:\\[\s\S]|(?!\1)[^\\\n])*\1|`(?:\\[\s\S]|[^\\`])*`|(?<=(?:[=(,:!&|?[>]|return|^)[ \t]*)\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\//gm;

interface Bracket {
  char: string;
  line: number;
  /** That of the line on which its statement began. */
  indent: number;
}

/** The lines of `source`, with nothing left in them but code. */
function codeLines(source: string): string[] {
  const blank = (text: string): string =>
    (/^\/[/*]/.test(text) ? "" : "_") + text.replace(/[^\n]/g, "").replaceAll("\n", "\n\0");
  return source.replace(TEXT, blank).split("\n");
}

/** The brackets that have no partner, if each block ends where its indentation does. */
function unpaired(lines: string[]): Bracket[] {
  const open: Bracket[] = [];
  const found: Bracket[] = [];
  let indent = 0;
  for (const [index, text] of lines.entries()) {
    const start = text.search(/\S/);
    if (start === -1) continue;
    // A line that begins within a template or a comment has no indentation of its own.
    const isIndented = text[start] !== "\0" && !/^\s*(?:case|default)\b/.test(text);
    if (isIndented) indent = start;
    const hasEnded = (top?: Bracket): boolean =>
      top !== undefined && indent <= top.indent - (/[}\])]/.test(text[start]) ? 1 : 0);
    while (isIndented && hasEnded(open.at(-1))) found.push(...open.splice(-1));
    for (const { 0: char, index: at } of text.matchAll(/[{}()[\]]/g)) {
      const bracket = { char, line: index + 1, indent };
      const partner = open.findLastIndex((other) => CLOSERS[other.char] === char);
      // A bracket that ends a block stands under the block's first line.
      const endsBlock = at === start || char === "}";
      const lowest = endsBlock ? indent : (open.at(-1)?.indent ?? 0);
      if (char in CLOSERS) open.push(bracket);
      else if (partner === -1 || open[partner].indent < lowest) found.push(bracket);
      else {
        indent = open[partner].indent;
        found.push(...open.splice(partner).slice(1));
      }
    }
  }
  return [...found, ...open];
}

function blame(
  { char, line, indent }: Bracket,
  lines: string[],
): { message: string; line: number } {
  if (char in CLOSERS) return { message: `The ${char} on line ${line} is never closed.`, line };
  const message = `The ${char} on line ${line} closes nothing.`;
  const above = lines.slice(0, line - 1).map((text) => (text[0] === "\0" ? -1 : text.search(/\S/)));
  const header = above.findLastIndex((start) => start !== -1 && start <= indent) + 1;
  const endsBlock =
    lines[line - 1][indent] === char && above.slice(header).some((at) => at > indent);
  if (!endsBlock || header === 0 || /[{([]\s*$/.test(lines[header - 1])) return { message, line };
  return { message: `${message} Does line ${header} lack its opening bracket?`, line: header };
}

/** The problem as it was, unless it is a syntax error that comes of a missing bracket. */
export function withBracketFault(problem: TestProblem, { path, source }: Exercise): TestProblem {
  if (problem.kind !== "syntax" || problem.place?.path !== path) return problem;
  const lines = codeLines(source);
  const code = lines.join("\n");
  // An unclosed string or comment leaves no telling what is code.
  if (/["'`]|\/\*/.test(code)) return problem;
  const count = (char: string): number => code.split(char).length - 1;
  const uneven = Object.entries(CLOSERS)
    .map(([opener, closer]) => ({ opener, closer, surplus: count(opener) - count(closer) }))
    .filter(({ surplus }) => surplus !== 0);
  if (uneven.length === 0) return problem;

  const suspects = unpaired(lines).sort((a, b) => a.line - b.line);
  if (suspects.length !== uneven.reduce((sum, { surplus }) => sum + Math.abs(surplus), 0)) {
    // The indentation tells no clear story, so no line is blamed.
    const [{ opener, closer }] = uneven;
    const counts = `The file has ${count(opener)} of ${opener} and ${count(closer)} of ${closer}`;
    const fault =
      uneven[0].surplus > 0 ? `a ${opener} is never closed` : `a ${closer} closes nothing`;
    return { kind: "syntax", message: `${counts}, so ${fault}.`, place: { path } };
  }
  const { message, line } = blame(suspects[0], lines);
  return { kind: "syntax", message, place: { path, line } };
}
