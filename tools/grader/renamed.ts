// A missing exercise may only have been given another name, and a reset would be no cure for that.
import { posix } from "node:path";
import { globSync } from "tinyglobby";
import { findLessons, type Lesson } from "../book/catalogue.ts";
import { ROOT, readSaved } from "../book/files.ts";
import { starterOf } from "../book/starter.ts";
import { printable } from "../terminal/whitespace.ts";

const exportsOf = (source = ""): string[] => source.match(/(?<=^export \w+\*? )\w+/gm) ?? [];

/** `fault` says why the exercise cannot be read. Where it seems renamed, this says that instead. */
export function withRenamed(lesson: Lesson, fault: string, root: string = ROOT): string {
  const path = lesson.paths.exercise;
  const files = globSync("exercises/**", { cwd: root }).sort();
  if (files.includes(path)) return fault;
  const known = findLessons(root).map(({ paths }) => paths.exercise);
  const strays = files.filter((file) => !known.includes(file));
  const wanted = exportsOf(starterOf(lesson, root));
  const renamed =
    strays.find((file) => Number.parseInt(posix.basename(file), 10) === lesson.number) ??
    strays.find((file) => wanted.every((name) => exportsOf(readSaved(file, root)).includes(name)));
  if (!renamed) return fault;
  return `${path} is missing, and seems to have been renamed to ${printable(renamed)}. The tests look for it by its old name, so give it that name back.`;
}
