import type { Token } from "markdown-it";
import { globSync } from "tinyglobby";
import { findLessons, type Lesson } from "../../tools/book/catalogue.ts";
import { solvedLoader } from "../../tools/book/directives.ts";
import { readIfPresent, readText } from "../../tools/book/files.ts";
import type { Exports } from "../../tools/book/loader.ts";
import { findQuestions, type Question } from "../../tools/book/questions.ts";
import { assertSnippetsCurrent } from "../../tools/book/snippets.ts";
import { findVariants, type Variant } from "../../tools/book/variants.ts";
import { docAddress, lessonAddress } from "./addresses.ts";
import { headingsOf, parse, type Section, sectionsOf } from "./markdown.ts";

/** Markdown, and where it came from. */
export interface Passage {
  path: string;
  tokens: Token[];
}

/** A markdown file that becomes a page. */
export interface Chapter extends Passage {
  address: string;
  title: string;
  sections: Section[];
  questions: Question[];
  variants: Variant[];
}

export interface LessonChapter extends Chapter {
  lesson: Lesson;
  /** For each step, its hints. */
  hints: Passage[][];
  answers: Chapter | undefined;
}

export interface Book {
  root: string;
  lessons: LessonChapter[];
  docs: Chapter[];
  /** Runs a module of the workbook, with the solutions in place of the exercises. */
  load: (path: string) => Exports;
}

/** The page's own parts have these ids. Its other ids hold a capital, which no anchor does. */
const RESERVED_IDS = ["workbench", "your-work"];

/** UTF-16 reads as text full of NULs, and an old code page leaves replacement characters. */
function readUtf8(path: string, root: string): string {
  const text = readText(path, root);
  const line =
    text.split("\n").findIndex((one) => one.includes("\0") || one.includes("\ufffd")) + 1;
  if (line > 0) throw new Error(`${path}:${line}: this is not UTF-8. Save the file as UTF-8.`);
  return text;
}

function readChapter(path: string, address: string, root: string): Chapter {
  const text = readUtf8(path, root);
  const tokens = parse(text);
  const headings = headingsOf(tokens);
  if (headings[0]?.tag !== "h1") throw new Error(`${path}:1: there is no "# Title" heading.`);
  const clash = headings.find((heading) => RESERVED_IDS.includes(String(heading.attrGet("id"))));
  if (clash) {
    const place = `${path}:${(clash.map?.[0] ?? 0) + 1}`;
    throw new Error(`${place}: the site uses #${clash.attrGet("id")} itself. Reword this heading.`);
  }
  const sections = sectionsOf(tokens);
  const [questions, variants] = path.startsWith("lessons/")
    ? [findQuestions(text), findVariants(text)]
    : [[], []];
  return { path, address, tokens, sections, questions, variants, title: sections[0].title };
}

function readHints({ steps, paths }: Lesson, root: string): Passage[][] {
  const file = readUtf8(paths.hints, root);
  return steps.map(({ hints }) =>
    hints.map((hint) => {
      // Blank lines in front give each token its line in the file.
      const padding = file.slice(0, file.indexOf(hint)).replace(/[^\n]/g, "");
      return { path: paths.hints, tokens: parse(padding + hint) };
    }),
  );
}

/** Reads every lesson and every page of docs/. A stale snippet is an error. */
export function readBook(root: string): Book {
  const all = findLessons(root);
  const lessons = all.map((lesson) => {
    assertSnippetsCurrent(lesson, all, root);
    const chapter = readChapter(lesson.paths.text, lessonAddress(lesson), root);
    const { answers: path } = lesson.paths;
    const answered = readIfPresent(path, root) !== undefined;
    const answers = answered ? readChapter(path, chapter.address, root) : undefined;
    return { ...chapter, lesson, hints: readHints(lesson, root), answers };
  });
  const manual = globSync("docs/*.md", { cwd: root }).sort();
  const docs = manual.map((path) => readChapter(path, docAddress(path), root));
  return { root, lessons, docs, load: solvedLoader(root) };
}

/** The lessons under the name of each part, in order. */
export function partsOf({ lessons }: Book): [string, LessonChapter[]][] {
  const parts = new Set(lessons.map(({ lesson }) => lesson.part));
  return [...parts].map((part) => [part, lessons.filter(({ lesson }) => lesson.part === part)]);
}
