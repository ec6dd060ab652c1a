import { UserError } from "../terminal/command.ts";
import { printable } from "../terminal/whitespace.ts";
import type { Lesson } from "./catalogue.ts";

function list(lessons: Lesson[]): string {
  return lessons.map(({ id, folder }) => `  ${id.padEnd(10)}${slugOf(folder)}`).join("\n");
}

const slugOf = (folder: string): string => folder.replace(/^\d+-/, "");

function matches(name: string, lessons: Lesson[]): Lesson[] {
  const typed = name.trim().toLowerCase();
  const number = /^(?:lesson[-_ ]?)?(\d+)$/.exec(typed)?.[1];
  if (number !== undefined) return lessons.filter((lesson) => lesson.number === Number(number));
  const words = typed.replace(/[ _]/g, "-");
  // A path that the shell completed holds the folder's whole name.
  const exact = lessons.filter(({ folder }) => slugOf(folder) === words || typed.includes(folder));
  if (exact.length > 0 || !/[a-z]/.test(words)) return exact;
  return lessons.filter(({ folder }) => `-${folder}`.includes(`-${words}`));
}

/** Takes `lesson3`, `3`, `Lesson03`, `first-pass` or the path of one of the lesson's files. */
export function selectLesson(name: string, lessons: Lesson[]): Lesson {
  const found = matches(name, lessons);
  if (found.length === 1) return found[0];
  const typed = `"${printable(name)}"`;
  if (found.length > 1) throw new UserError(`${typed} could be any of these:\n\n${list(found)}`);
  throw new UserError(`There is no lesson ${typed}. The lessons are:\n\n${list(lessons)}`);
}

/** Takes `lesson 3`, typed as two words, for one name. */
export function joinNames(words: string[]): string[] {
  return words.filter(
    (word, at) => !(/^lessons?$/i.test(word) && /^\d+(?:-\d+)?$/.test(words[at + 1])),
  );
}

/** The lessons that `all`, or a range such as `1-6`, stands for. Any other name gives undefined. */
export function selectSeveral(name: string, lessons: Lesson[]): Lesson[] | undefined {
  if (/^all$/i.test(name.trim())) return lessons;
  const ends = /^(?:lessons?)?(\d+)[-–](?:lesson)?(\d+)$/i.exec(name.trim())?.slice(1);
  if (!ends) return undefined;
  const [first, last] = ends.map((end) => selectLesson(end, lessons).number);
  if (first > last) throw new UserError(`A range runs upwards. Did you mean ${last}-${first}?`);
  return lessons.filter(({ number }) => first <= number && number <= last);
}

/** Each named lesson once, in the workbook's order. */
export function selectLessons(names: string[], lessons: Lesson[]): Lesson[] {
  const chosen = joinNames(names).flatMap(
    (name) => selectSeveral(name, lessons) ?? selectLesson(name, lessons),
  );
  return lessons.filter((lesson) => chosen.includes(lesson));
}

/** For a verb that works on one lesson. Gives undefined if none is named. */
export function selectAtMostOne(names: string[], lessons: Lesson[]): Lesson | undefined {
  const chosen = selectLessons(names, lessons);
  if (chosen.length > 1) throw new UserError("Name one lesson at a time.");
  return chosen[0];
}

/**
 * A side track leads back to the main route, which never leads into it unless `next` says so.
 * The encores come after the main route's end, and the last of them leads nowhere.
 */
export function lessonAfter(lesson: Lesson, lessons: Lesson[]): Lesson | undefined {
  const onward = lessons.filter(({ number }) => number > lesson.number);
  const isOnWay = ({ track }: Lesson): boolean =>
    track === lesson.track || (track === undefined && lesson.track === "side");
  return (
    lessons.find(({ number }) => number === lesson.next) ??
    onward.find(isOnWay) ??
    lessons.find(({ track }) => track === "encore" && lesson.track === undefined)
  );
}
