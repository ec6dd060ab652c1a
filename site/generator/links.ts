import { existsSync, readdirSync } from "node:fs";
import { join, posix } from "node:path";
import type { Token } from "markdown-it";
import { readText } from "../../tools/book/files.ts";
import { HOME, href, PEN, PLAYGROUND } from "./addresses.ts";
import type { Book, Passage } from "./book.ts";
import { headingsOf, parse } from "./markdown.ts";

interface Context {
  book: Book;
  /** The markdown file that holds the link, and the page that shows it. */
  path: string;
  address: string;
  /** Gathers the pictures in use, by their paths in the workbook. */
  pictures: Set<string>;
}

const ELSEWHERE = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;

/** Letter case counts, even where the file system ignores it: a web server may not. */
function exists(path: string, root: string): boolean {
  const full = join(root, path);
  return existsSync(full) && readdirSync(join(full, "..")).includes(posix.basename(path));
}

function locate(link: string, from: string): { path: string; anchor: string } {
  const [file, anchor = ""] = link.split("#").map(decodeURIComponent);
  const path = file === "" ? from : posix.join(file[0] === "/" ? "." : posix.dirname(from), file);
  if (path.startsWith("..")) throw new Error("leads out of the workbook");
  return { path: path.replace(/\/$/, ""), anchor };
}

function assertAnchor(anchor: string, path: string, tokens: Token[]): void {
  if (anchor === "" || headingsOf(tokens).some((open) => open.attrGet("id") === anchor)) return;
  throw new Error(`names no heading in ${path}`);
}

/** Where a file is shown on the site. Undefined means that it exists but has no page. */
function linkTarget(link: string, { book, path: from, address }: Context): string | undefined {
  if (ELSEWHERE.test(link)) return link;
  const { path, anchor } = locate(link, from);
  const chapter = [...book.lessons, ...book.docs].find(
    (other) => other.path === path || other.path === `${path}/README.md`,
  );
  if (chapter) {
    assertAnchor(anchor, chapter.path, chapter.tokens);
    return href(address, chapter.address) + (anchor && `#${anchor}`);
  }
  for (const { lesson, answers, address: page } of book.lessons) {
    if (path === answers?.path) {
      assertAnchor(anchor, path, answers.tokens);
      return `${href(address, page)}#${/^(answers)?$/.test(anchor) ? "challenges" : anchor}`;
    }
    if (path === lesson.paths.exercise) return `${href(address, page)}#workbench`;
    if (path === lesson.paths.solution) return `${href(address, page)}#theSolution`;
  }
  if ([HOME, PLAYGROUND, PEN].includes(path)) return href(address, path);
  // That file tells a reader on GitHub where the page is.
  if (path === "site/pen.md") return href(address, PEN);
  if (path !== "." && !exists(path, book.root)) throw new Error(`leads to no file (${path})`);
  if (path.endsWith(".md")) assertAnchor(anchor, path, parse(readText(path, book.root)));
  return path === "." || path === "README.md" ? href(address, HOME) : undefined;
}

function pictureTarget(link: string, { book, path: from, address, pictures }: Context): string {
  if (link.startsWith("data:")) return link;
  if (ELSEWHERE.test(link)) throw new Error("would load a picture from another host");
  const { path } = locate(link, from);
  if (!exists(path, book.root)) throw new Error(`leads to no file (${path})`);
  pictures.add(path);
  return href(address, `assets/pictures/${path}`);
}

/** Rewrites the links of one token. `line` is where the token starts. */
function relink(token: Token, line: number, context: Context): void {
  const target = (name: string, link: string, at = line): string | undefined => {
    try {
      return name === "href" ? linkTarget(link, context) : pictureTarget(link, context);
    } catch (error) {
      throw new Error(`${context.path}:${at}: the link "${link}" ${(error as Error).message}.`);
    }
  };
  if (token.type.startsWith("html_")) {
    token.content = token.content.replace(/\b(href|src)="([^"]*)"/g, (_, name, link, offset) => {
      const above = token.content.slice(0, offset).split("\n").length - 1;
      const address = target(name, link, line + above);
      return address === undefined ? "" : `${name}="${address}"`;
    });
  }
  // An <a> without an href is plain text.
  token.attrs &&= token.attrs.flatMap(([name, value]) => {
    const kept = name === "href" || name === "src" ? target(name, String(value)) : value;
    return kept === undefined ? [] : [[name, kept]];
  });
}

function relinkPassage({ tokens }: Passage, context: Context): void {
  let line = 1;
  for (const block of tokens) {
    if (block.map) line = block.map[0] + 1;
    for (const token of block.children ?? [block]) {
      if (token.type.endsWith("break")) line += 1;
      relink(token, line, context);
    }
  }
}

/**
 * Turns links between files, as GitHub follows them, into links between pages. Throws, with file
 * and line, at one that is broken. Returns the pictures that the pages need.
 */
export function resolveLinks(book: Book): string[] {
  const pictures = new Set<string>();
  const visit = (passage: Passage, address: string): void =>
    relinkPassage(passage, { book, path: passage.path, address, pictures });
  for (const chapter of [...book.lessons, ...book.docs]) visit(chapter, chapter.address);
  for (const { hints, answers, address } of book.lessons) {
    if (answers) visit(answers, address);
    for (const hint of hints.flat()) visit(hint, address);
  }
  return [...pictures];
}
