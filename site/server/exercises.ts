// The learner's files, as the pages of `npm start` read and write them.
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Lesson } from "../../tools/book/catalogue.ts";
import { readExercise } from "../../tools/book/exercise.ts";
import { readBytes } from "../../tools/book/files.ts";
import { starterOf } from "../../tools/book/starter.ts";
import { backUp } from "../../tools/learner/store/backups.ts";
import { holdsWork } from "../../tools/learner/store/reset.ts";
import { writeWhole } from "../../tools/terminal/disk.ts";
import type { ExerciseFile } from "../shared/live.ts";

export interface Save {
  text: string;
  /** Of the file that the page last saw. */
  version: string;
  /** Whether the text replaces the work as a whole, as a reset does. */
  replaces: boolean;
}

export function exerciseFile(lesson: Lesson, root: string): ExerciseFile {
  const { exercise } = lesson.paths;
  const untouched = { text: starterOf(lesson, root), version: "none", begun: false };
  if (!existsSync(join(root, exercise))) return untouched;
  // The version is read first: should the file change in between, a save is refused.
  const version = versionOf(exercise, root);
  const file = readExercise(lesson, root);
  if ("fault" in file) return { ...untouched, fault: file.fault };
  return { text: file.source, version, begun: holdsWork(lesson, root) };
}

function versionOf(path: string, root: string): string {
  try {
    return createHash("sha256")
      .update(readBytes(path, root) ?? "")
      .digest("hex");
  } catch {
    return "unreadable";
  }
}

/** UTF-8, with the line ends and the byte-order mark of `old`. */
function encodeLike(old: Buffer, text: string): Buffer {
  const lines = old.includes("\r\n") ? text.replace(/\r?\n/g, "\r\n") : text;
  return Buffer.from(old.toString().startsWith("\ufeff") ? `\ufeff${lines}` : lines);
}

/** Says whether the file now holds the text. It does not if it has changed since the page saw it. */
export function saveExercise(lesson: Lesson, save: Save, root: string): boolean {
  const path = lesson.paths.exercise;
  const file = exerciseFile(lesson, root);
  if (file.fault) throw new Error(file.fault);
  const old = readBytes(path, root);
  if (old && file.text === save.text) return true;
  if (file.version !== save.version) return false;
  // The page saw the text, but not the bytes of another encoding.
  const changesEncoding = old && !old.equals(encodeLike(old, file.text));
  if (file.begun && (save.replaces || changesEncoding)) backUp([path], "reset", [path], root);
  writeWhole(path, old ? encodeLike(old, save.text) : save.text, root);
  return true;
}
