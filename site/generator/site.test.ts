import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { temporaryFolder } from "../../tools/book/testing/workbook.ts";
import { PAGE, PROSE_LINE, smallWorkbook, TEXT } from "../testing/workbook.ts";
import { buildSite, makePages } from "./site.ts";

const matches = (text: string, pattern: RegExp) =>
  [...text.matchAll(pattern)].map(([, one]) => one);

it("builds the real workbook: every link arrives, and each lesson and Pen are within 100 KB", async () => {
  const { outDir, addresses, book } = await buildSite({ outDir: temporaryFolder() });
  const home = readFileSync(join(outDir, "index.html"), "utf8");
  expect(home).toMatch(/class="figure map".*fig-bars.*fig-drawing/s);
  for (const address of ["index.html", book.lessons[0].address, book.lessons[18].address]) {
    expect(readFileSync(join(outDir, address), "utf8")).toMatch(/<main.*href="[./]+pen\.html"/s);
  }
  for (const address of addresses) {
    const base = pathToFileURL(join(outDir, address));
    const page = readFileSync(base, "utf8");
    const ids = matches(page, /<[^>]* id="([^"]+)"/g);
    expect(ids, address).toEqual([...new Set(ids)]);

    const links = new Set(matches(page, /<[^>]* (?:href|src)="(?!https:|data:)([^"]+)"/g));
    const broken = [...links].filter((link) => {
      const url = new URL(link, base);
      if (!existsSync(fileURLToPath(url))) return true;
      const id = decodeURIComponent(url.hash.slice(1));
      return id !== "" && !readFileSync(url, "utf8").includes(` id="${id}"`);
    });
    expect(broken, address).toEqual([]);

    if (address !== "pen.html" && !book.lessons.some((lesson) => lesson.address === address))
      continue;
    const assets = [...links].filter((link) => /\.(js|css)$/.test(link));
    const files = [page, ...assets.map((link) => readFileSync(new URL(link, base)))];
    const size = files.reduce((sum, file) => sum + gzipSync(file).length, 0);
    expect(size, address).toBeLessThanOrEqual(100_000);
  }
});

describe("the build", () => {
  it("sets out a lesson: step, hints, workbench, solution, recap", () => {
    const page = makePages(smallWorkbook().root).texts.get(PAGE);
    expect(page).toMatch(
      /id="step-1-divide".*Ask first.*Plan first.*Write first.*id="workbench".*todo.*id="theSolution".*whole \/.*id="recap"/s,
    );
    expect(page).not.toMatch(/<!--|#region|part: Sums|<details[^>]* open/);
  });

  it("finds a new lesson and a new page of docs, and drops pages that have gone", async () => {
    const { root, built, addLesson, write } = smallWorkbook();
    addLesson("02-again");
    for (const folder of ["lessons", "docs"]) write(`site/dist/${folder}/gone.html`, "");
    write("docs/notes.md", "# Notes on `<b>` & more\n\nA samovar.\n");
    await buildSite({ root });
    expect(built(PAGE)).toContain('rel="next" href="../lessons/02-again.html"');
    expect(built("index.html")).toContain('"./docs/notes.html">Notes on &#60;b&#62; &#38; more<');
    expect(built("assets/search.js")).toContain("A samovar.");
    const pagesIn = (folder: string) => readdirSync(join(root, "site/dist", folder)).sort();
    expect(pagesIn("lessons")).toEqual(["01-halve.html", "02-again.html"]);
    expect(pagesIn("docs")).toEqual(["notes.html"]);
  });

  it("makes the same page of a text with a BOM and CRLF, whatever the exercise holds", () => {
    const { root, write } = smallWorkbook();
    const clean = makePages(root).texts;
    write(TEXT, `\ufeff${readFileSync(join(root, TEXT), "utf8").replaceAll("\n", "\r\n")}`);
    write("exercises/01-halve.ts", "while (true) {");
    expect(makePages(root).texts).toEqual(clean);
  });

  it.each([
    ["a stale snippet", "→ 4", "→ 5", "13: this block is stale"],
    ["a missing snippet", "<!-- calls -->", "<!-- starter third -->", "13: exercises/01-halve.ts"],
    ["an unknown widget", "PROSE", "<!-- widget tea -->", `${PROSE_LINE}: "tea" is no widget`],
    ["a heading with a reserved anchor", "PROSE", "## Workbench", `${PROSE_LINE}: the site uses`],
  ])("refuses %s, and writes nothing", async (_, find, replacement, message) => {
    const { root, edit } = smallWorkbook();
    edit(TEXT, find, replacement);
    await expect(buildSite({ root })).rejects.toThrow(`${TEXT}:${message}`);
    expect(existsSync(join(root, "site"))).toBe(false);
  });

  it.each([
    ["utf16le", 1],
    ["latin1", 3],
  ] as const)("refuses a page that is saved as %s", async (encoding, line) => {
    const { root, write } = smallWorkbook();
    write("docs/tea.md", Buffer.from("# Tea\n\nCafé\n", encoding));
    await expect(buildSite({ root })).rejects.toThrow(`docs/tea.md:${line}: this is not UTF-8`);
  });

  it("keeps out of a folder that holds something else", async () => {
    const { root } = smallWorkbook();
    await expect(buildSite({ root, outDir: root })).rejects.toThrow("is not empty");
    expect(readdirSync(root).sort()).toEqual(["lessons", "solutions"]);
  });
});
