import { describe, expect, it } from "vitest";
import { check } from "../check.ts";

/** Lines parted by "|", with "→" for a tab. */
const checked = (lines: string) => check(`${lines.replaceAll("|", "\n").replaceAll("→", "\t")}\n`);
const saying = (words: string) => expect.stringContaining(words);

describe("the cause", () => {
  it("is named where it is not the line of the error", () => {
    const help = saying("move line 3 to 4 spaces. 'offside fix --guess'");
    expect(checked("def f():|    a|b|    c|    d")).toMatchObject([
      { line: 4, causeLine: 3, help },
    ]);
  });

  it("is left out where it is that line", () => {
    expect(checked("a| b")[0]).not.toHaveProperty("causeLine");
  });

  it("is given once for a run of lines", () => {
    const found = checked("def f():|    try:|a|b|        return c|    finally: d");
    expect(found).toMatchObject([{ line: 3, help: saying("lines 3-4 right by 8 spaces") }]);
  });

  it("is not offered to fix where two repairs tie", () => {
    const [{ help }] = checked("if a:|    b|  c");
    expect(help).toContain("line 3 to 4 spaces or to the margin");
    expect(help).not.toContain("offside fix");
  });

  it("names plain fix only for a safe repair", () => {
    const [one, whole] = checked("def f():|    a|     b||def g():|    c|        d|    e");
    expect([one.help, whole.help]).toEqual([
      saying("'offside fix' does"),
      saying("'offside fix --guess' does"),
    ]);
  });

  it("says so when its list of choices is cut", () => {
    const flat = (lines: number) => `if a:|${"b()|".repeat(lines)}`;
    expect(checked(flat(2))[0].help).not.toContain("more choices");
    expect(checked(flat(9))[0].help).toContain("more choices");
  });

  it("is found in a long source as in a short one", () => {
    const methods = (count: number) =>
      "    def f(self):|        a = 1|        return a||".repeat(count);
    const slip = "    def g(self):|        a|b|        c|        d||";
    const found = checked(`class A:|${methods(5_000)}${slip}${methods(5_000)}${slip}`);
    expect(found).toMatchObject(
      [20_004, 40_010].map((line) => ({
        line: line + 1,
        causeLine: line,
        help: saying(`line ${line} to 8 spaces. 'offside fix --guess'`),
      })),
    );
  });

  it("is counted in tabs in a file of tabs", () => {
    expect(checked("if a:|→b|if c:|d")[0].help).toContain("line 4 to 1 tab");
  });

  it("is the whole file, after a shifted paste", () => {
    expect(checked("  a|  b")).toMatchObject([{ line: 1, help: saying("whole file") }]);
  });
});

describe("a mixture of tabs and spaces", () => {
  it("gets one diagnostic, with the remedy", () => {
    const found = checked("def f():|    if a:|→if b:|→    c|def g():|    if d:|→e");
    expect(found).toMatchObject([{ line: 3, help: saying("next multiple of 8") }]);
  });

  it("blames the tab, where the error is on a line of spaces", () => {
    const help = saying("Line 5 has 4 spaces where line 4 has a tab");
    const found = checked("if a:|    b|if c:|→d|    e|    f");
    expect(found).toMatchObject([{ line: 5, causeLine: 4, help }]);
  });

  it("is described even where it cannot be mended", () => {
    const [{ help }] = checked("if a:|        b|→c|d = (");
    expect(help).toContain("Line 3 has a tab where line 2 has 8 spaces");
  });
});

describe("a situation is named once", () => {
  it.each([
    [
      "def f():|<<<<<<< ours|    a|=======|    b|>>>>>>> theirs",
      "IndentationError",
      2,
      "merge conflict",
    ],
    ["a|<<<<<<< ours|b|=======|c|>>>>>>> theirs", "SyntaxError", 2, "merge conflict"],
    ["a = [|<<<<<<< ours|  b,|=======|  c,|>>>>>>> theirs|]", "SyntaxError", 2, "merge conflict"],
    [">>> a = 1|>>> if a:|...     b|2", "SyntaxError", 1, "'>>> '"],
    ["def f():|    a|{% if b %}|    c|{% endif %}|    d", "SyntaxError", 3, "--exclude"],
    ["def f():|    a|{{ b }}|    c|{{ d }}|    e", "SyntaxError", 3, "--exclude"],
    ["def f():|if a:|b|else:|c", "IndentationError", 2, "No line of this file is indented"],
  ])("%s", (lines, kind, line, words) => {
    expect(checked(lines)).toMatchObject([{ kind, line, help: saying(words) }]);
  });

  it("but not inside a string", () => {
    expect(checked("'''|<<<<<<< ours|>>> a|{% b %}|'''")).toEqual([]);
    expect(checked("'''|>>> a|'''| b")).toMatchObject([{ line: 4, help: saying("Move line 4") }]);
  });
});

it("counts the lines of a long source alike, wherever its CRLFs fall", () => {
  for (const first of ["a", "ab", "abc"]) {
    expect(check(`${first}\r\n${"b\r\n".repeat(30_000)} c`)).toMatchObject([{ line: 30_002 }]);
  }
});
