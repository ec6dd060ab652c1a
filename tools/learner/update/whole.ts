// A download or an unpacking may stop half way. Taking what it left would break the workbook.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { type BuildFailure, buildSync } from "esbuild";
import type { WorkbookFile } from "../../book/contents.ts";
import { UserError } from "../../terminal/command.ts";
import { printable } from "../../terminal/whitespace.ts";
import { inScratch } from "./run.ts";

/** Files by their paths. */
type Files = Map<string, Buffer>;

const TEXT = /\.(?:[cm]?[jt]s|json|ya?ml|md|css|html)$|^\.ci\/run$|^LICENSE$/;
const LESSON_PARTS = ["README.md", "hints.md", "run.ts", "mistakes.ts", "sample."];

/** A lesson is known by its number, since its name may change. */
const byNumber = (path: string): string =>
  path.replace(/^((?:lessons|exercises)\/\d+)-[^/]+/, "$1-*");

/** What the package's own list calls for, and what each lesson must have. */
function lacksPart(files: Files, ours: Files): string | undefined {
  const paths = [...files.keys()].map(byNumber);
  const known = [...paths, ...[...ours.keys()].map(byNumber)];
  const isKnown = (start: string): boolean => known.some((path) => path.startsWith(start));
  const listed: string[] = JSON.parse(String(files.get("package.json"))).files;
  const ofLessons = paths.flatMap((path) => {
    const number = /^solutions\/(\d+)-/.exec(path)?.[1];
    const folder = `lessons/${number}-*/`;
    if (!number || !isKnown(folder)) return [];
    return [...LESSON_PARTS, `lesson${Number(number)}.test.ts`].map((part) => folder + part);
  });
  const wanted = [...listed.filter(isKnown), ...ofLessons];
  const missing = wanted.find((start) => !paths.some((path) => path.startsWith(start)));
  return missing && `${missing} is missing`;
}

/** A file of ours that the newer version still names or links to cannot have been dropped. */
function lacksNamed(files: Files, ours: Files): string | undefined {
  const kept = new Set([...files.keys()].map(byNumber));
  for (const [path, content] of files) {
    if (!TEXT.test(path) || /test|pinned/.test(path)) continue;
    const mention = path.endsWith(".md") ? /\]\(([\w./-]+)/g : /["']([\w./-]+\.\w+)["']/g;
    for (const [, name] of String(content).matchAll(mention)) {
      const places = [posix.dirname(path), ".", "tools", "site"].map((from) =>
        posix.join(from, name),
      );
      const lost = places.find((place) => ours.has(place));
      if (lost && !places.some((place) => kept.has(byNumber(place)))) return `${lost} is missing`;
    }
  }
  return undefined;
}

/** A file shorter than this is written in one go. */
const BLOCK = 512;

/** Does it stop in the middle of a line, or is it only the first half of our copy? */
function isCutShort(path: string, content: Buffer, ours: Buffer = Buffer.alloc(0)): boolean {
  const isEnded = /[\n}]$/.test(String(content));
  if (content.length < ours.length && ours.indexOf(content) === 0) {
    return !isEnded || 2 * content.length <= ours.length;
  }
  const extendsOurs = ours.length > 0 && content.indexOf(ours) === 0;
  const isSmall = content.length > 0 && content.length < BLOCK;
  return TEXT.test(path) && !isEnded && !isSmall && !extendsOurs;
}

/** esbuild parses all the code and follows its imports. It runs none of it. */
function failsToLink(files: Files): string | undefined {
  // Of the tests, a learner needs only the lessons' own.
  const code = [...files.keys()]
    .filter((path) => /(?<!\.d)\.(?:[cm]?[jt]s|css)$/.test(path))
    .filter((path) => path.startsWith("lessons/") || !path.endsWith(".test.ts"));
  return inScratch((scratch) => {
    for (const [path, content] of files) {
      mkdirSync(dirname(join(scratch, path)), { recursive: true });
      writeFileSync(join(scratch, path), content);
    }
    const contents = code.map((path) => `import(${JSON.stringify(`./${path}`)});`).join("");
    try {
      buildSync({
        stdin: { contents, resolveDir: scratch },
        absWorkingDir: scratch,
        bundle: true,
        packages: "external",
        format: "esm",
        tsconfigRaw: {},
        external: ["./exercises/*"],
        outdir: "unwritten",
        write: false,
        logLevel: "silent",
      });
    } catch (error) {
      const [first] = (error as Partial<BuildFailure>).errors ?? [];
      if (!first?.location) throw error;
      return `${first.location.file} does not load: ${first.text}`;
    }
    return undefined;
  });
}

export function notWhole(source: string, sign: string): UserError {
  return new UserError(`${printable(source)} is not whole, so nothing changed: ${printable(sign)}
Download or unpack it again.`);
}

/** Throws at the first sign that a part of `incoming` is missing or cut short. */
export function assertWhole(source: string, incoming: WorkbookFile[], ours: Files): void {
  const files: Files = new Map(incoming.map(({ path, content }) => [path, content]));
  const cut = incoming.find(({ path, content }) => isCutShort(path, content, ours.get(path)));
  if (cut) throw notWhole(source, `${cut.path} is cut short`);
  const sign = lacksPart(files, ours) ?? lacksNamed(files, ours) ?? failsToLink(files);
  if (sign) throw notWhole(source, sign);
}
