import { expect, it } from "vitest";
import { encodingOf } from "./encoding.ts";

const wide = (text: string) => Buffer.from(text, "utf16le");

it.each([
  ["UTF-16LE", wide("\ufeff")],
  ["UTF-16LE", wide("\ufeff期日\n")],
  ["UTF-16LE", wide("due\r\n2041")],
  ["UTF-16BE", wide("\ufeff期日\n").swap16()],
  ["UTF-16BE", wide("due\r\n2041").swap16()],
  ["UTF-8", Buffer.from("")],
  ["UTF-8", Buffer.from("期日,café\n")],
  ["UTF-8", Buffer.from("id,due\na\0,2041-04-30\n")],
  ["UTF-8", Buffer.from("échéance\n", "latin1")],
])("finds %s in case %#", (encoding, bytes) => {
  expect(encodingOf(bytes)).toBe(encoding);
});
