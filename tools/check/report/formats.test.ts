import { expect, it } from "vitest";
import { outline } from "../../../library/index.ts";
import { readError } from "../../terminal/read-error.ts";
import { annotations, jsonEntry, tree } from "./formats.ts";

const joined = (pieces: Iterable<string>) => [...pieces].join("");

it("writes JSON with the promised keys alone, and no raw control character", () => {
  const problem = readError("m\x9b\u{e0001}", "h");
  const text = joined(jsonEntry("\x1b\x7f.py", "diagnostics", [{ ...problem, openerLine: 1 }]));
  expect(JSON.parse(text)).toEqual({ path: "\x1b\x7f.py", diagnostics: [problem] });
  expect(text).toMatch(/^[ -~\n]+$/);
});

it("escapes workflow annotations", () => {
  expect(joined(annotations("a,b:%\n::x\x1b.py", [readError("100%\r", "a: b, c", 3)]))).toBe(
    "::error file=a%2Cb%3A%25%0A%3A%3Ax␛.py,line=3,col=1,title=ReadError::100%25%0D%0Aa: b, c\n",
  );
});

it("draws an outline as a tree", () => {
  const source = `class A:\n def b():\n  def c(): 1\n def d():\n  def e(): 1\n${"\n".repeat(4)}def f():\n def g(): 1`;
  expect(joined(tree("a.py", outline(source))).split("\n")).toEqual([
    "a.py",
    " 1-5   ├─ class A",
    " 2-3   │  ├─ def b",
    " 3-3   │  │  └─ def c",
    " 4-5   │  └─ def d",
    " 5-5   │     └─ def e",
    "10-11  └─ def f",
    "11-11     └─ def g",
    "",
  ]);
});
