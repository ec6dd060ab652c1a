import { describe, expect, it } from "vitest";
import type { Diagnostic } from "../../../library/index.ts";
import { formatDiagnostics, type Paint } from "./text-report.ts";

function report(source: string, place: Partial<Diagnostic>, paint?: Paint) {
  const diagnostic = { kind: "TabError", line: 1, column: 1, message: "m", help: "h" } as const;
  return [...formatDiagnostics("a.py", source, [{ ...diagnostic, ...place }], paint)][0];
}

/** The faulty line and its caret, without the gutter. */
const marked = (text: string) =>
  text
    .split("\n")
    .slice(-3, -1)
    .map((row) => row.slice(4));

describe("the text report", () => {
  it.each(["\n", "\r\n", "\r"])("shows the opener, the line above and the fault (%j)", (end) => {
    const source = `if a:\n${"    b\n".repeat(7)}    c = 1\n\n\td = 2 \n`.replaceAll("\n", end);
    const help = "It went wrong. Valid widths here: 0 or 4.";
    expect(report(source, { line: 11, column: 2, openerLine: 1, help }).split("\n")).toEqual([
      "TabError: m",
      "  --> a.py:11:2",
      "   |",
      " 1 | if a:",
      "   | -- the block opens here",
      "   :",
      " 9 | ····c = 1",
      "10 | ",
      "11 | →       d = 2·",
      "   | ^^^^^^^^",
      "   = help: It went wrong.",
      "           Valid widths here: 0 or 4.",
    ]);
  });

  it.each([
    ["x = (", 5, "x = (", 4],
    ["if x", 5, "if x", 4],
    ["名😀e\u0301 = (", 8, "名😀e\u0301 = (", 8],
    [" \tx = (", 7, "·→      x = (", 12],
    ["\u202ex = (", 6, "<U+202E>x = (", 12],
  ])("puts the caret under its character in %j", (source, column, drawn, cells) => {
    expect(marked(report(source, { column }))).toEqual([drawn, `${" ".repeat(cells)}^`]);
  });

  it("shows a window on a long line", () => {
    const source = `${"a".repeat(50_000)}(${"b".repeat(50_000)}`;
    const [line, caret] = marked(report(source, { column: 50_001 }));
    expect(line).toMatch(/^…a{72}\(b{27}…$/);
    expect(caret.indexOf("^")).toBe(line.indexOf("("));
  });

  it("lets no control character through", () => {
    const text = report("\x1b[2J\x9b\x07\n x", { line: 2, message: "\x1b", help: "\x1b" });
    expect(text.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
    expect(text).toContain("␛[2J<U+009B>␇");
  });

  it("passes every piece through the paint, so that a page can escape it", () => {
    const text = report("if <b>:\n\n\n<i>", { line: 4, openerLine: 1 }, () => "");
    expect(text.trim()).toBe("");
  });
});
