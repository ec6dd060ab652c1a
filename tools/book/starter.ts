import type { Lesson } from "./catalogue.ts";
import { ROOT, readText } from "./files.ts";

/** A region opens with its instruction: comment lines, the first of which names the step. */
const REGION = /^( *)\/\/ #region .+\n((?: *\/\/ (?!#).*\n)*)([\s\S]*?)^ *\/\/ #endregion\n/gm;
const TODO_IMPORT = 'import { todo } from "#given/todo";\n';

/** Imports stay sorted: `#earlier`, then `#given`. */
function withTodoImport(source: string): string {
  const imports = [...source.matchAll(/^import [^;]*?"([^"]+)";\n/gm)];
  const before = imports.findLast(([, specifier]) => specifier < "#given/todo");
  const at = before ? before.index + before[0].length : 0;
  const gap = imports.length === 0 ? "\n" : "";
  return source.slice(0, at) + TODO_IMPORT + gap + source.slice(at);
}

/** The solution, with each region replaced by its instruction and a `todo()` call. */
export function toStarter(solution: string, path: string): string {
  const starter = solution.replace(REGION, (_, indent, instruction, _code, offset) => {
    const step = /^ *\/\/ Step (\d+): /.exec(instruction)?.[1];
    if (step) return `${instruction}${indent}todo(${step});\n`;
    const line = solution.slice(0, offset).split("\n").length;
    throw new Error(`${path}:${line}: a region must open with a "// Step N: …" comment.`);
  });
  if (starter === solution) throw new Error(`${path}: there is no "// #region" to hand out.`);
  return withTodoImport(starter);
}

/** The solution as a learner would have written it: the instructions, but no region marks. */
export function withoutRegionMarks(solution: string): string {
  return solution.replace(REGION, "$2$3");
}

/** The solution's code alone, to quote in prose. */
export function withoutInstructions(solution: string): string {
  return solution.replace(REGION, "$3");
}

export function starterOf(lesson: Lesson, root: string = ROOT): string {
  return toStarter(readText(lesson.paths.solution, root), lesson.paths.solution);
}

const REGION_MARK = /^ *\/\/ #region .+\n(?= *\/\/ Step (\d+):)/gm;

/** Past a region's instruction, a later step's comment claims the one statement below it. */
const LATER_STATEMENT =
  /^(?<!#region .+\n(?: *\/\/.*\n)*)( +)\/\/ Step (\d+):.*\n\1\S.*\n(?:\1[ }].*\n)*/gm;

/** The exercise of a learner who has solved the steps up to `last` as the solution does. */
export function solvedUpTo(solution: string, path: string, last: number): string {
  const kept = solution
    .replace(LATER_STATEMENT, (code, _, step) => (Number(step) > last ? "" : code))
    .replace(REGION_MARK, (mark, step) => (Number(step) > last ? mark : ""));
  return kept.includes("// #region") ? toStarter(kept, path) : kept;
}
