import { inspect } from "node:util";
import type { Figure } from "../../lessons/figure.ts";
import type { RunnableStep } from "../../lessons/kit.ts";
import { formatTable } from "../terminal/table.ts";
import type { Lesson } from "./catalogue.ts";
import { knobRange } from "./figures/geometry.ts";
import { mapStill } from "./figures/map.ts";
import { figureStill, STILL_WIDTH, widthOf } from "./figures/still.ts";
import { readIfPresent, readText } from "./files.ts";
import { createLoader, type Exports } from "./loader.ts";
import { starterOf, withoutInstructions } from "./starter.ts";
import { findDeclaration, textOf } from "./syntax.ts";

export interface DirectiveContext {
  root: string;
  lessons: Lesson[];
  /** The lesson whose text holds the directive. */
  lesson: Lesson;
  load: (path: string) => Exports;
  /** The words after the directive's name. */
  args: string[];
  /** What the directive's own code block holds now. */
  body: string;
  /** The nearest `python`, `dates` or `pen` block above. */
  input: string | undefined;
}

/** The comment lines at the end of a text, and then the indent of the line that follows them. */
const COMMENT_ABOVE = /(?:(?<=^|\n) *(?:\/\/|\/?\*).*\n)*( *)$/;

/** Each named declaration, with the comment above it. */
function quote(source: string, path: string, names: string[]): string {
  const cuts = names.map((name) => {
    const node = findDeclaration(source, name);
    if (!node) throw new Error(`${path} does not declare "${name}".`);
    const [above, indent] = COMMENT_ABOVE.exec(source.slice(0, node.from)) as RegExpExecArray;
    return (above + textOf(node, source)).replace(new RegExp(`^${indent}`, "gm"), "");
  });
  return cuts.join("\n\n");
}

/** Loads modules with a solution in the place of every exercise. */
export function solvedLoader(root: string): DirectiveContext["load"] {
  const read = (file: string): string | undefined =>
    readIfPresent(file.replace(/^exercises\//, "solutions/"), root);
  return createLoader({ read });
}

function output({ root, lessons, lesson, load, args, input }: DirectiveContext): string {
  const id = args.find((word) => word.startsWith("lesson")) ?? lesson.id;
  const target = lessons.find((other) => other.id === id);
  if (!target) throw new Error(`there is no ${id} to run.`);
  const text = args.includes("sample") ? readText(lesson.paths.sample, root) : input;
  if (text === undefined) throw new Error("there is no input block above this output.");
  const rows = (load(target.paths.run) as unknown as RunnableStep).run(text);
  const range = args.find((word) => /^\d+-\d+$/.test(word)) ?? `1-${rows.length}`;
  const [from, to] = range.split("-").map(Number);
  if (to > rows.length) throw new Error(`the output has only ${rows.length} rows.`);
  return formatTable(rows.slice(from - 1, to));
}

/** A width that no value reaches, so that it stays on one line. */
const FLAT = 1e9;

function show(value: unknown, width: number): string {
  const text = inspect(value, { depth: null, breakLength: width, compact: width === FLAT || 3 });
  // Node quotes strings with ', and the lessons with ".
  return text.replace(/"(?:[^"\\]|\\.)*"|`[^`]*`|'((?:[^'\\]|\\.)*)'/g, (all, inner?: string) =>
    inner === undefined || inner.includes('"') ? all : `"${inner}"`,
  );
}

function showFlat(value: unknown): string {
  return show(value, FLAT).replace(/^\[ (.*) \]$/, "[$1]");
}

function annotate(call: string, value: unknown): string {
  const flat = showFlat(value);
  if (call.length + flat.length <= 70) return `${call} // → ${flat}`;
  const result = flat.length <= 72 ? flat : show(value, 70);
  return `${call}\n// → ${result.replaceAll("\n", "\n//   ")}`;
}

/** The solution's exports, those of each module named, and each `lessonN` that the body uses. */
function scopeOf({ lessons, lesson, load, args, body }: DirectiveContext): Exports {
  const used = lessons.filter(({ id }) => new RegExp(`\\b${id}\\b`).test(body));
  const solutions = Object.fromEntries(used.map(({ id, paths }) => [id, load(paths.solution)]));
  return Object.assign(solutions, ...[lesson.paths.solution, ...args].map((path) => load(path)));
}

/** The value of a question's expression, as `calls` would print it. */
export function answerTo(context: DirectiveContext): string {
  const scope = { ...scopeOf(context), input: context.input };
  const run = new Function(...Object.keys(scope), `return (${context.body});`);
  return showFlat(run(...Object.values(scope)));
}

/** Runs each line against the solution's exports, and writes the result beside it. */
function calls(context: DirectiveContext): string {
  const scope = scopeOf(context);
  const lines = context.body
    .split("\n")
    .filter((line) => line !== "" && !line.startsWith("//"))
    .map((line) => line.replace(/ \/\/ → .*/, ""));
  const program = lines.map((line, index) =>
    line.startsWith("const ") ? line : `record(${index}, ${line.replace(/;$/, "")});`,
  );
  const record = (index: number, value: unknown): void => {
    if (value !== undefined) lines[index] = annotate(lines[index], value);
  };
  const run = new Function("record", ...Object.keys(scope), `{${program.join("\n")}\n}`);
  run(record, ...Object.values(scope));
  return lines.join("\n");
}

export function figureOf({ paths }: Lesson, name: string, load: DirectiveContext["load"]): Figure {
  const figure = load(paths.figures)[name] as Figure | undefined;
  if (typeof figure?.draw === "function") return figure;
  throw new Error(`${paths.figures} exports no figure "${name}".`);
}

function figure({ lesson, load, args: [name] }: DirectiveContext): string {
  if (name === "map") return mapStill(lesson.stage).join("\n");
  const chosen = figureOf(lesson, name, load);
  const { min, max } = knobRange(chosen, chosen.input ?? "");
  const { value = 0 } = chosen.knob ?? {};
  if (value < min || value > max) throw new Error(`the knob starts outside ${min} to ${max}.`);
  const lines = figureStill(chosen);
  if (widthOf(lines) <= STILL_WIDTH) return lines.join("\n");
  throw new Error(`this still is wider than ${STILL_WIDTH} columns:\n\n${lines.join("\n")}`);
}

/** Each gives the text of the code block that follows its `<!-- name args -->` comment. */
export const DIRECTIVES: Record<string, (context: DirectiveContext) => string> = {
  starter: ({ root, lesson, args }) => quote(starterOf(lesson, root), lesson.paths.exercise, args),
  code: ({ root, args: [path, ...names] }) =>
    quote(withoutInstructions(readText(path, root)), path, names),
  sample: ({ root, lesson }) => readText(lesson.paths.sample, root).replace(/\n$/, ""),
  output,
  calls,
  figure,
};
