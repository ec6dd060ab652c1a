import { expect, it } from "vitest";
import { MAX_SIZE, readSource } from "./file.ts";

const open = (text: string, encoding: BufferEncoding = "utf8") =>
  readSource(new File([new Uint8Array(Buffer.from(text, encoding))], "tea.py"));

it("decodes a file as Python does", async () => {
  expect(await open("\ufeffé = 1")).toBe("é = 1");
  expect(await open("# coding: latin-1\né", "latin1")).toBe("# coding: latin-1\né");
});

it("names the file and the cause when it cannot", async () => {
  await expect(open("\ufeffa = 1", "utf16le")).rejects.toThrow(/^tea.py .*UTF-16/);
  await expect(open("a\né", "latin1")).rejects.toThrow(/^tea.py .*line 2/);
  await expect(open("a".repeat(MAX_SIZE + 1))).rejects.toThrow(/^tea.py is too large.* 2 MB/);
});
