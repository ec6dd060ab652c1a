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

/** A file, cut before each declaration at its margin. */
const declarationsIn = (source: string): string[] =>
  source.split(/^(?=(?:export )?(?:function|class|const|let)\b)/m);

/** For each line: is it in the function of this name, or in anything that it leads to? */
export function linesReached(name: string, source: string): boolean[] {
  const parts = declarationsIn(source);
  const names = parts.map((part) => /^(?:export )?\w+\*? (\w+)/.exec(part)?.[1]);
  const reached = new Set(names.includes(name) ? [name] : names);
  for (const each of reached) {
    for (const word of parts[names.indexOf(each)]?.match(/\w+/g) ?? []) reached.add(word);
  }
  return parts.flatMap((part, at) => part.split(/(?<=\n)/).map(() => reached.has(names[at])));
}

/** The line that declares what was called. If that was given, the learner's own that it leads to. */
export function ownDeclaration(call: Call, { source, starter }: Exercise): number | undefined {
  const declared = declarationOf(call, source)?.line;
  if (starter === undefined || call.receiver) return declared;
  const reached = linesReached(call.name, source);
  const own: number[] = [];
  let line = 1;
  for (const part of declarationsIn(source)) {
    const [code] = part.split(/^\}/m);
    const isOwn = /^(?:export )?function/.test(code) && !starter.includes(code);
    if (reached[line - 1] && isOwn) own.push(line);
    line += part.split("\n").length - 1;
  }
  return own.find((each) => each === declared) ?? own[0] ?? declared;
}

/** The step whose instruction opens the function that this line is in. */
export function stepAt(line: number, { source }: Exercise): number | undefined {
  const above = declarationsIn(source.split("\n").slice(0, line).join("\n")).at(-1) ?? "";
  return Number(/\/\/ Step (\d+):/.exec(above)?.[1]) || undefined;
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
