// What people bookmarked, and what their browsers stored, under each release.
import { expect, it } from "vitest";
import { ROOT } from "../tools/book/files.ts";
import { pinned } from "../tools/release/pinned/release.ts";
import { fromHash } from "./client/playground/link.ts";
import { readExport } from "./client/workbench/work/format.ts";
import { WorkStore } from "./client/workbench/work/store.ts";
import { HOME, PLAYGROUND } from "./generator/addresses.ts";
import { readBook } from "./generator/book.ts";

const { addresses, localStorage, exportFile, link } = pinned("a696bf8", "site");
const work = JSON.parse(exportFile).lessons;

it("every released address has a page", () => {
  const { lessons, docs } = readBook(ROOT);
  const pages = [HOME, PLAYGROUND, ...[...lessons, ...docs].map(({ address }) => address)];
  const released = [...addresses, ...pinned("361b652", "addresses")];
  expect(released.filter((address) => !pages.includes(address))).toEqual([]);
});

it("released drafts open whole", () => {
  const storage = Object.setPrototypeOf(
    { ...localStorage },
    { getItem: (key: string) => localStorage[key] ?? null },
  );
  const store = new WorkStore(() => storage);
  expect(store.all()).toMatchObject(work);
  expect(store.warnings).toEqual([]);
});

it("a released export opens whole", () => {
  expect(readExport(Buffer.from(exportFile))).toMatchObject(work);
});

it("a released playground link opens whole", () => {
  expect(fromHash(link.hash)).toBe(link.source);
});
