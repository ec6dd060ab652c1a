import { describe, expect, it } from "vitest";
import { DecodingError, decodeSource } from "./index.ts";

/** One byte for each character. */
const bytes = (text: string) => Uint8Array.from(text, (char) => char.charCodeAt(0));
const NULL_BYTE = "the file is UTF-16, UTF-32 or binary: it holds a null byte";
const BOM = "\xef\xbb\xbf";

function refusal(input: Uint8Array) {
  try {
    decodeSource(input);
  } catch (error) {
    if (error instanceof DecodingError) return `${error.line}: ${error.message}`;
    throw error;
  }
  return "accepted";
}

describe("decodeSource", () => {
  it("reads UTF-8, drops its mark and keeps line ends", () => {
    expect(decodeSource(bytes(`${BOM}a = '\xc3\xa9'\r\nb\r`))).toBe("a = 'é'\r\nb\r");
    expect(decodeSource(bytes(""))).toBe("");
  });

  it.each([
    ["latin-1", "\xe9\x80", "é\x80"],
    ["ISO_8859-1-unix", "\xe9", "é"],
    ["L1", "\xe9", "é"],
    ["utf-8-dos", "\xc3\xa9", "é"],
    ["UTF8", "\xc3\xa9", "é"],
    ["cp1252", "\x80\x93\x9f", "€“Ÿ"],
    ["windows-1251", "\xe6", "ж"],
    ["iso-8859-15", "\xa4", "€"],
    ["koi8-r", "\xd6", "ж"],
    ["sjis", "\x95\x5c", "表"],
    ["euc-jp", "\xc9\xbd", "表"],
    ["gbk", "\xb1\xed", "表"],
    ["ANSI_X3.4-1968", "a", "a"],
    ["johab", "a", "a"],
  ])("follows a coding line that says %s", (encoding, raw, text) => {
    const header = `# -*- coding: ${encoding} -*-\n`;
    expect(decodeSource(bytes(header + raw))).toBe(header + text);
  });

  it.each([
    ["#!/bin/python\n# coding=latin-1\n", true],
    ["\r \f# vim: set fileencoding=latin-1 :\r", true],
    ["\r\n# coding: latin-1\r\n", true],
    ["x = 1\n# coding: latin-1\n", false],
    ["x = 1 # coding: latin-1\n", false],
    ["#\n#\n# coding: latin-1\n", false],
    ["# coding : latin-1\n", false],
  ])("knows whether %j declares an encoding", (header, declares) => {
    expect(refusal(bytes(`${header}'\xe9'`)) === "accepted").toBe(declares);
  });

  it.each([
    ["a\r\nb\rc = '\xe9'\n", "3: the bytes on line 3 are not valid utf-8"],
    ["# coding: ascii\n'\xe9'", "2: the bytes on line 2 are not valid ascii"],
    ["# coding: cp1252\n\n'\x81'", "3: the bytes on line 3 are not valid cp1252"],
    ["\n# coding: klingon\n", "2: unknown encoding: klingon"],
    ["# coding: constructor\n", "1: unknown encoding: constructor"],
    ["# coding: utf-16\n", "1: Python source cannot be in utf-16"],
    ["# coding: cp437\n'\x82'", "1: unsupported encoding: cp437"],
    [`${BOM}# coding: latin-1\n`, "1: encoding problem: iso-8859-1 with BOM"],
    [`${BOM}# coding: utf8\n`, "1: encoding problem: utf8 with BOM"],
    ["\xff\xfea\0", `1: ${NULL_BYTE}`],
    ["\0a\0=\0b\0\n", `1: ${NULL_BYTE}`],
    ["a = 1\nb = '\0'\n", `2: ${NULL_BYTE}`],
  ])("refuses %j", (raw, expected) => {
    expect(refusal(bytes(raw))).toBe(expected);
  });

  it.each([
    ["windows-874", "cp874"],
    ["MS874", "cp874"],
    ["874", "cp874"],
  ])("knows %s as %s", (name, codec) => {
    const fallback = (asked: string) => () => asked;
    expect(decodeSource(bytes(`# coding: ${name}\n'\xa1'`), { fallback })).toBe(codec);
  });

  it("asks the fallback by Python's name, and only when it must", () => {
    const asked: string[] = [];
    const fallback = (codec: string) => {
      asked.push(codec);
      return () => "decoded";
    };
    decodeSource(bytes("# coding: latin-1\n'\x82'"), { fallback });
    expect(decodeSource(bytes("# coding: IBM437\n'\x82'"), { fallback })).toBe("decoded");
    expect(asked).toEqual(["cp437"]);
  });

  it("refuses a string in place of bytes", () => {
    expect(() => decodeSource("x = 1" as never)).toThrow("Uint8Array");
  });
});
