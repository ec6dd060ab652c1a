// What the text of an exercise says about a failure.

import type { Call } from "./failure.ts";

/** The learner's file, as it was when the tests ran. */
export interface Exercise {
  path: string;
  source: string;
  /** What the learner began with. */
  starter?: string;
}

/** The line that declares what was called, and its return type if that is written. */
export function declarationOf(
  { name, receiver }: Call,
  source: string,
): { line: number; returns?: string } | undefined {
  const opening = receiver
    ? `^[ \\t]*(?:public |async )*${name}(?=\\(.*[{(]$)`
    : `\\b(?:function\\*?|class|const) ${name}\\b`;
  const signature = String.raw`(?:[^(){;]*\((?:[^()]|\([^()]*\))*\) *:(.*))?`;
  const found = new RegExp(opening + signature, "m").exec(source);
  if (!found) return undefined;
  return { line: source.slice(0, found.index).split("\n").length, returns: found[1] };
}

const isCode = (line: string): boolean => !/^(?:\/\/|\/?\*|$)/.test(line);
const linesOf = (text: string): string[] => text.split("\n").map((line) => line.trim());
const bare = (line = ""): string => line.replace(/[\s;]/g, "");

/** Whether the todo() on this line has code of the learner's just above or below it. */
export function hasCodeBeside(line: number, step: number, { source, starter }: Exercise): boolean {
  const lines = linesOf(source);
  const mark = lines.slice(0, line).findLastIndex((text) => text.startsWith(`// Step ${step}:`));
  const between = mark === -1 ? [] : lines.slice(mark, line - 1);
  // With another function in between, the instruction belongs to an earlier todo().
  const isOwn = !between.some((text) => /^(?:export |function |\w+\(.*\): .*\{$)/.test(text));
  if (isOwn && between.some(isCode)) return true;

  const below = bare(lines.slice(line).find(isCode));
  if (starter === undefined || below.startsWith("}")) return false;
  const given = linesOf(starter).filter(isCode);
  return !given.some((text, at) => text.startsWith("todo(") && bare(given[at + 1]) === below);
}

/** The starter's import of a name that an error says is unknown. Editors remove unused imports. */
export function lostImport(error: string, { starter = "" }: Exercise): string | undefined {
  const name = /^ReferenceError: (?:Can't find variable: )?([\w$]+)(?: is not defined)?$/.exec(
    error,
  )?.[1];
  for (const [, names, from] of starter.matchAll(/^import ([^;]+) from ("[^"]+");/gm)) {
    if (!name || !names.split(/[^\w$]+/).includes(name)) continue;
    return `import ${names.startsWith("{") ? `{ ${name} }` : names} from ${from};`;
  }
  return undefined;
}
