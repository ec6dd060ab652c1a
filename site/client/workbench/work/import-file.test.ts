import { describe, expect, it } from "vitest";
import { writeExport } from "./format.ts";
import { readImport } from "./import-file.ts";

const WORK = { "01-first": { draft: { text: "// naïve ↵\n", score: null }, backups: [] } };
const FILE = writeExport(WORK);
const utf16 = (text: string) => Buffer.from(text, "utf16le");
const read = (bytes: Buffer) => readImport(new File([bytes], "work.json"), []);
const edit = (fields: object) => JSON.stringify({ ...JSON.parse(FILE), ...fields });

describe("an exported file", () => {
  it.each([
    ["as written", Buffer.from(FILE)],
    ["with a BOM and CRLF", Buffer.from(`\ufeff${FILE.replaceAll("\n", "\r\n")}`)],
    ["as UTF-16", utf16(`\ufeff${FILE}`)],
    ["as UTF-16 with no BOM", utf16(FILE)],
    ["as big-endian UTF-16", utf16(`\ufeff${FILE}`).swap16()],
  ])("reads back %s", async (_, bytes) => {
    expect(await read(bytes)).toEqual(WORK);
  });

  it.each([
    ["", "it is empty"],
    [FILE.slice(0, -9), "cut short"],
    ["null", "not an export"],
    ['{"name": "other"}', "not an export"],
    [edit({ version: 2 }), "a newer Offside wrote it (format 2; this site reads 1)"],
    [edit({ version: "1" }), "no known format version"],
    [edit({ lessons: [] }), "lists no lessons"],
    [edit({ lessons: { "02-x": { draft: { text: 7 }, backups: [] } } }), '"02-x" is damaged'],
    [FILE.replace("01-first", "__proto__"), '"__proto__" is damaged'],
  ])("is refused with the cause: %#", async (text, cause) => {
    await expect(read(Buffer.from(text))).rejects.toThrow(cause);
  });

  it("is refused in a legacy code page, rather than garbled", async () => {
    await expect(read(Buffer.from(FILE.replace("↵", ""), "latin1"))).rejects.toThrow("not UTF-8");
  });
});
