// What the text of an exercise says about a failure.

import { declaredIn, lineAt, textOf } from "../../book/syntax.ts";
import type { Call, TestProblem } from "./failure.ts";

/** The learner's file, as it was when the tests ran. */
export interface Exercise {
  path: string;
  source: string;
  /** What the learner began with. */
  starter?: string;
  /** The lines on which TypeScript has found an error, if it has been asked. */
  mistyped?: number[];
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

/** A declaration at the top of a file. */
interface Part {
  name: string;
  isFunction: boolean;
  text: string;
  firstLine: number;
  lastLine: number;
}

function partsOf(source: string): Part[] {
  return [...declaredIn(source).values()]
    .filter(({ kind }) => kind !== "method")
    .map(({ name, kind, node }) => ({
      name,
      isFunction: kind === "function",
      text: textOf(node, source),
      firstLine: lineAt(source, node.from),
      lastLine: lineAt(source, node.to),
    }));
}

const holds = (part: Part, line: number): boolean =>
  part.firstLine <= line && line <= part.lastLine;

/** The part of this name, and all that it leads to. A name that is not there may lead anywhere. */
function partsReached(name: string, parts: Part[]): Part[] {
  const reached = new Set(parts.filter((part) => part.name === name));
  if (reached.size === 0) return parts;
  for (const { text } of reached) {
    const words = new Set(text.match(/[\w$]+/g));
    for (const part of parts) if (words.has(part.name)) reached.add(part);
  }
  return parts.filter((part) => reached.has(part));
}

/** For each line: is it in the function of this name, in what that leads to, or run on loading? */
export function linesReached(name: string, source: string): boolean[] {
  const parts = partsOf(source);
  const reached = partsReached(name, parts);
  return source.split("\n").map((_, at) => {
    const around = parts.filter((part) => holds(part, at + 1));
    return around.length === 0 || around.some((part) => reached.includes(part));
  });
}

/** The line that declares what was called. If that was given, the learner's own that it leads to. */
export function ownDeclaration(call: Call, { source, starter }: Exercise): number | undefined {
  const declared = declarationOf(call, source)?.line;
  if (starter === undefined || call.receiver) return declared;
  const own = partsReached(call.name, partsOf(source))
    .filter(({ isFunction, text }) => isFunction && !starter.includes(text))
    .map(({ firstLine }) => firstLine);
  return own.find((each) => each === declared) ?? own[0] ?? declared;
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

/** The line of the first mark that git has left in a file, if the marks are why it does not parse. */
export function conflictLine(problem: TestProblem, { path, source }: Exercise): number | undefined {
  if (problem.kind !== "syntax" || (problem.place?.path ?? path) !== path) return undefined;
  const at = source.search(/^([<=>|])\1{6}(?: |$)/m);
  return at === -1 ? undefined : lineAt(source, at);
}
