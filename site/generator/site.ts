import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { globSync } from "tinyglobby";
import { ROOT } from "../../tools/book/files.ts";
import { docPage } from "../pages/doc.ts";
import { homePage } from "../pages/home.ts";
import { layout } from "../pages/layout.ts";
import { lessonPage } from "../pages/lesson.ts";
import { penPage } from "../pages/pen.ts";
import { playgroundPage } from "../pages/playground.ts";
import { writePublicFiles } from "../publish/files.ts";
import { writeAssets } from "./assets.ts";
import { type Book, readBook } from "./book.ts";
import { writeFigures } from "./figures.ts";
import { resolveLinks } from "./links.ts";
import { searchEntries } from "./search.ts";
import { buildWorkbench } from "./workbench.ts";

export interface BuildOptions {
  /** The folder that holds lessons/, solutions/ and docs/. */
  root?: string;
  /** The default is site/dist/ under the root. */
  outDir?: string;
  /** Where the site will be published. It ends with a slash. */
  url?: URL;
}

export interface BuiltSite {
  book: Book;
  outDir: string;
  addresses: string[];
}

/** Marks a folder as the build's own. */
const MARKER = ".offside-site";

/** The build deletes pages that it no longer makes, so it keeps out of other people's folders. */
function claim(outDir: string, isDefault: boolean): void {
  const taken = existsSync(outDir) && readdirSync(outDir).length > 0;
  if (taken && !isDefault && !existsSync(join(outDir, MARKER))) {
    throw new Error(`${outDir} is not empty, and holds no earlier build. Choose another folder.`);
  }
  mkdirSync(outDir, { recursive: true });
  writeFileSync(join(outDir, MARKER), "");
}

function writePages(pages: Map<string, string>, outDir: string): void {
  for (const [address, text] of pages) {
    mkdirSync(dirname(join(outDir, address)), { recursive: true });
    writeFileSync(join(outDir, address), text);
  }
  for (const address of globSync("{lessons,docs}/*.html", { cwd: outDir })) {
    if (!pages.has(address)) rmSync(join(outDir, address));
  }
}

export interface SiteText {
  book: Book;
  /** The HTML of each page, by its address. */
  texts: Map<string, string>;
  /** The pictures that the pages need, by their paths in the workbook. */
  pictures: string[];
}

/** Makes every page, and writes nothing. It throws at a fault in the text. */
export function makePages(root: string, url?: URL): SiteText {
  const book = readBook(root);
  const pictures = resolveLinks(book);
  const pages = [
    homePage(book),
    playgroundPage(),
    penPage(book),
    ...book.lessons.map((chapter) => lessonPage(chapter, book)),
    ...book.docs.map((chapter) => docPage(chapter, book)),
  ];
  const texts = new Map(pages.map((page) => [page.address, layout(book, page, url)]));
  return { book, texts, pictures };
}

/** Writes the whole site. A fault in the text is thrown before anything is written. */
export async function buildSite(options: BuildOptions = {}): Promise<BuiltSite> {
  const root = resolve(options.root ?? ROOT);
  const { book, texts, pictures } = makePages(root, options.url);
  const outDir = resolve(options.outDir ?? join(root, "site", "dist"));
  claim(outDir, options.outDir === undefined);
  const lessons = book.lessons.map(({ lesson }) => lesson);
  await Promise.all([
    writeAssets(outDir, searchEntries(book)),
    ...lessons
      .filter(({ paths }) => existsSync(join(root, paths.figures)))
      .map((lesson) => writeFigures(lesson, book, outDir)),
    buildWorkbench({ lessons, root, outDir }),
  ]);
  for (const path of pictures) cpSync(join(root, path), join(outDir, "assets", "pictures", path));
  writePages(texts, outDir);
  const addresses = [...texts.keys()];
  writePublicFiles({ root, outDir, addresses, url: options.url });
  return { book, outDir, addresses };
}
