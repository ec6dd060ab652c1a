// What people bookmarked, and what their browsers stored, under each release.
import { describe, expect, it, vi } from "vitest";
import { ROOT } from "../tools/book/files.ts";
import { LATEST, pinned } from "../tools/release/pinned/release.ts";
import { fromHash } from "./client/playground/link.ts";
import { BrowserWork } from "./client/workbench/work/browser-work.ts";
import { readExport } from "./client/workbench/work/format.ts";
import { reader } from "./client/workbench/work/notes.ts";
import { WorkStore } from "./client/workbench/work/store.ts";
import { HOME, PEN, PLAYGROUND } from "./generator/addresses.ts";
import { readBook } from "./generator/book.ts";
import { storageOf } from "./testing/storage.ts";

it("every released address has a page", () => {
  const { lessons, docs } = readBook(ROOT);
  const pages = [HOME, PLAYGROUND, PEN, ...[...lessons, ...docs].map(({ address }) => address)];
  expect(pinned(LATEST, "addresses").filter((address) => !pages.includes(address))).toEqual([]);
});

describe.each(["a696bf8", LATEST] as const)("from release %s", (release) => {
  const { localStorage, exportFile, link, penLink = link } = pinned(release, "site");
  const work = JSON.parse(exportFile).lessons;

  it("drafts open whole", () => {
    const store = new WorkStore(() => storageOf(localStorage));
    expect(store.all()).toMatchObject(work);
    expect(store.warnings).toEqual([]);
  });

  it("an export opens whole", () => {
    expect(readExport(exportFile)).toMatchObject(work);
  });

  it("links open whole", () => {
    for (const { hash, source } of [link, penLink]) expect(fromHash(hash)).toBe(source);
  });
});

it("released progress and settings open whole", () => {
  const { localStorage } = pinned(LATEST, "site");
  vi.stubGlobal("localStorage", storageOf(localStorage));
  const progress = new BrowserWork().progress("01-naive-lexer").read();
  expect({ version: 1, ...progress }).toMatchObject(
    JSON.parse(localStorage["offside:progress:01-naive-lexer"]),
  );
  expect(reader.read()).toMatchObject({ editorClosed: true, lesson: "09-logical-lines" });
});
