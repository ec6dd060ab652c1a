import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, it, vi } from "vitest";
import { ROOT } from "../../tools/book/files.ts";
import { toStarter } from "../../tools/book/starter.ts";
import { runNode } from "../../tools/book/testing/workbook.ts";
import { buildSite } from "../generator/site.ts";
import { PAGE, smallWorkbook } from "../testing/workbook.ts";
import { readSiteUrl } from "./sharing.ts";

describe("SITE_URL", () => {
  it.each([
    ["https://example.org", "https://example.org/"],
    ["https://example.org/a b", "https://example.org/a%20b/"],
    ["http://example.org/book//", "http://example.org/book/"],
    ["https://example.org/book/index.html", "https://example.org/book/"],
    ["", undefined],
  ])("%j is the root %j", (text, root) => {
    expect(readSiteUrl(text)?.href).toBe(root);
  });

  it.each(["example.org", "/book", "javascript:1", "https://example.org/?a", "https://a.org/#b"])(
    "%j is refused",
    (text) => expect(() => readSiteUrl(text)).toThrow(`not "${text}"`),
  );

  it("a password is refused, and not repeated", () => {
    expect(() => readSiteUrl("https://me:secret@example.org/")).toThrow(/with a password\.$/);
  });

  it("adds canonical links, a card and a sitemap, which a build without it takes away", async () => {
    const { root, built } = smallWorkbook();
    const site = "https://example.org/a&#38;b/";
    vi.stubEnv("SITE_URL", "https://example.org/a&b");
    const { code } = await runNode(["--import", "tsx", "site/build.ts", "--root", root], ROOT);
    expect(code).toBe(0);
    expect(built("index.html")).toContain(`<link rel="canonical" href="${site}">`);
    expect(built(PAGE)).toContain(`<link rel="canonical" href="${site}${PAGE}">`);
    expect(built(PAGE)).toContain(`"og:image" content="${site}assets/card.png"`);
    expect(built("assets/card.png")).toContain("PNG");
    expect(built("sitemap.xml")).toContain(`<loc>${site}${PAGE}</loc>`);
    expect(built("404.html")).toContain(`<a href="${site}">`);

    await buildSite({ root });
    expect(built(PAGE)).not.toContain("example.org");
    expect(built("404.html")).not.toContain("example.org");
    expect(existsSync(join(root, "site/dist/sitemap.xml"))).toBe(false);
  });
});

it("the download has fresh starters, and none of the publisher's work", async () => {
  const { root, write, built } = smallWorkbook();
  write("package.json", '{ "files": ["lessons", "solutions"] }');
  for (const path of ["package-lock.json", ".gitignore"]) write(path, "");
  for (const path of ["exercises/01-halve.ts", "exercises/more.ts", ".offside/a", "lessons/.env"]) {
    write(path, "my own");
  }
  await buildSite({ root });
  expect(built("index.html")).toContain('href="./offside-workbook.zip" download');
  const files = unzipSync(readFileSync(join(root, "site/dist/offside-workbook.zip")));
  const text = (path: string) => strFromU8(files[`offside-workbook/${path}`]);
  expect(text("exercises/01-halve.ts")).toBe(toStarter(text("solutions/01-halve.ts"), ""));
  expect(Object.keys(files).filter((path) => strFromU8(files[path]) === "my own")).toEqual([]);
});
