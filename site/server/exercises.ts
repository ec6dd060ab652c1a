// The learner's files, as the pages of `npm start` read and change them. There is one rule: work
// that is replaced by anything but typing on it goes into the history.
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Lesson } from "../../tools/book/catalogue.ts";
import { readExercise } from "../../tools/book/exercise.ts";
import { readBytes } from "../../tools/book/files.ts";
import { starterOf } from "../../tools/book/starter.ts";
import { withRenamed } from "../../tools/grader/renamed.ts";
import { backUp, listBackups } from "../../tools/learner/store/backups.ts";
import { resetExercise, undoReset } from "../../tools/learner/store/reset.ts";
import { isStarter } from "../../tools/learner/store/starters.ts";
import { writeWhole } from "../../tools/terminal/disk.ts";
import { plainText } from "../../tools/terminal/whitespace.ts";
import type { Change, ExerciseFile, ExerciseFiles } from "../shared/live.ts";
import { historyOf, keep, noticeChange, writeSeen } from "./history.ts";

function readFile(lesson: Lesson, root: string): ExerciseFile {
  const { exercise } = lesson.paths;
  const read = readExercise(lesson, root);
  const missing = !existsSync(join(root, exercise));
  const text = read.source ?? starterOf(lesson, root);
  const fault = "fault" in read && !missing ? read.fault : undefined;
  const begun = !isStarter(text, exercise, root);
  const renamed = missing ? withRenamed(lesson, "", root) : undefined;
  return { text, begun, missing, fault, renamed, history: [], canUndoReset: false };
}

function withHistory(lesson: Lesson, root: string): ExerciseFile {
  const { exercise } = lesson.paths;
  const file = readFile(lesson, root);
  try {
    noticeChange(lesson, file.begun ? file.text : undefined, root);
    const backups = listBackups(root, exercise);
    const canUndoReset = backups.some(({ manifest }) => manifest.undoable.includes(exercise));
    return { ...file, history: historyOf(exercise, backups, root), canUndoReset };
  } catch (error) {
    return { ...file, fault: (error as Error).message };
  }
}

export function exerciseFiles(lessons: Lesson[], root: string): ExerciseFiles {
  return Object.fromEntries(lessons.map((lesson) => [lesson.folder, withHistory(lesson, root)]));
}

/** UTF-8, with the line ends and the byte-order mark of `old`. */
function encodeLike(old: Buffer, text: string): Buffer {
  const lines = old.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text;
  return Buffer.from(old.toString().startsWith("\ufeff") ? `\ufeff${lines}` : lines);
}

/** Says whether the change was made. If not, any text that it carried is in the history. */
export function changeExercise(lesson: Lesson, change: Change, root: string): boolean {
  if (change.kind === "keep") {
    keep(lesson, plainText(change.text), change.reason, root, change.at);
    return true;
  }
  const file = readFile(lesson, root);
  if (file.fault) throw new Error(file.fault);
  const { edit: last } = noticeChange(lesson, file.begun ? file.text : undefined, root);
  const wasSeen = change.over === file.text;
  if (!("text" in change)) {
    if (wasSeen && change.kind === "reset") resetExercise(lesson, "reset", root);
    if (wasSeen && change.kind === "undo") undoReset([lesson], root);
    return wasSeen;
  }

  const text = plainText(change.text);
  const edit = change.kind === "edit" ? { id: change.id, count: change.count, text } : undefined;
  const goesOn = edit && edit.id === last?.id;
  if (goesOn && edit.count <= last.count) return true;
  const followsFile = wasSeen || (goesOn && last.text === file.text) || text === file.text;
  if (!followsFile && (edit || file.begun)) {
    keep(lesson, text, edit ? "typed here while the file changed" : "imported", root);
    return false;
  }

  const path = lesson.paths.exercise;
  const old = readBytes(path, root) ?? Buffer.alloc(0);
  if (text !== file.text || file.missing) {
    // The page saw the text, but not the bytes of another encoding.
    const isTypedOn = edit && old.equals(encodeLike(old, file.text));
    if (file.begun && !isTypedOn) backUp([path], "restore", [path], root);
    writeWhole(path, encodeLike(old, text), root);
  }
  writeSeen(lesson, { text, edit: edit ?? last }, root);
  return true;
}
