import { describe, expect, it } from "vitest";
import { check, fix } from "../index.ts";

/** Lines parted by "|", with "→" for a tab. */
const text = (lines: string) => `${lines.replaceAll("|", "\n").replaceAll("→", "\t")}\n`;
const widths = (source: string) =>
  source
    .trimEnd()
    .split("\n")
    .map((line) => line.search(/[^ ]/));
const helpFor = (source: string) =>
  check(source)
    .map(({ help }) => help)
    .join("\n");

/** The statements, parted by "|", at these widths. */
const at = (sizes: number[], lines: string) =>
  text(
    lines
      .split("|")
      .map((line, index) => " ".repeat(sizes[index]) + line)
      .join("|"),
  );

const guessed = (source: string) => fix(source, { guess: true });

function expectLeft(source: string) {
  expect(guessed(source)).toMatchObject({ source, changes: [] });
  expect(helpFor(source)).not.toContain("offside fix");
}

describe("without guess, fix mends", () => {
  it.each([
    ["a line one column in", "def f():|    a()|     b()", [0, 4, 4]],
    ["a first line one column in", " def f():|    a()|    b()", [0, 4, 4]],
    ["a whole paste one column in", " def f():|     a()| f()", [0, 4, 0]],
    ["a header one column out", "def f():|    a()|   if b:|        c()|    d()", [0, 4, 4, 8, 4]],
    ["a run one column in", "a()| if b:|     c()| d()|e()", [0, 0, 4, 0, 0]],
    [
      "a run one column in, which could also have left its block",
      "def f():|    if a:|        if b:|            c()|         try:|             d()|         except E:|             g()|        if h:|            i()",
      [0, 4, 8, 12, 8, 12, 8, 12, 8, 12],
    ],
    ["a stray space in a file of two spaces", "if a:|  b()|   c()|  d()", [0, 2, 2, 2]],
    ["no-break spaces", "if a:|\u00a0\u00a0b()|  c()", [0, 2, 2]],
    ["a tab with one meaning", "def f():|    a()|→b()|    c()", [0, 4, 4, 4]],
    ["a shifted piece of a program", "    if a:|        b()|    c()", [0, 4, 0]],
    [
      "a shifted file",
      "    import a||    def f():|        b()||    def g():|        c()",
      [0, -1, 0, 4, -1, 0, 4],
    ],
  ])("%s", (_, lines, mended) => {
    const { source, suggestions, diagnostics } = fix(text(lines));
    expect([widths(source), suggestions, diagnostics]).toEqual([mended, [], []]);
    expect(helpFor(text(lines))).toContain("'offside fix' does that");
  });

  it("a stray space in a file of tabs", () => {
    expect(fix(text("if a:|→b()|→ c()|→d()")).source).toBe(text("if a:|→b()|→c()|→d()"));
  });
});

describe("without guess, fix only suggests a repair for", () => {
  it.each([
    ["a header that may have lost its body", "def f(a):|    if not a:|    return a.upper()"],
    ["a body that may have lost its header", "def f(a):|    log(a)|        drop(a)|    return a"],
    ["a line two columns out", "def f():|    a()|  b()|    c()"],
    ["a line at the margin", "def f():|    a()|b()|    c()|    d()"],
    [
      "a header moved below its body",
      "def f(a):|    g()|        h(a)|    if a:|        i()|    j()",
    ],
    ["a lost header in a file of one space", "def f():| a()| if b:|  c()|def g():| d()|  e()"],
    ["spaces after tabs, which may be stray", "def f():|→if a:|→→b()|→    c()|→d()"],
    ["a line broken at a space", "rows = a| + b"],
    ["a line broken after its operator", "rows =| count(bed)"],
    [
      "methods that may have lost their class",
      "    def f(self):|        a()|    def g(self):|        b()",
    ],
    ["a script that may have lost its guard", "# Sows.|    import beds|    beds.sow()"],
    ["a file that may be shifted only at the top", "    import a|    if a.b:|        c()|    d()"],
  ])("%s", (_, lines) => {
    const source = text(lines);
    const fixed = fix(source);
    expect(fixed).toMatchObject({ source, changes: [], suggestions: [{}] });
    expect(guessed(source).changes).toEqual(fixed.suggestions[0].changes);
    expect(helpFor(source)).toContain("'offside fix --guess' does that");
    expect(helpFor(source)).not.toContain("'offside fix'");
  });
});

it("does not rewrite tabs that are no fault", () => {
  expect(fix(text("a()|    b()||if c:|→d()")).changes).toEqual([]);
});

describe("a header that has lost its colon, and is misplaced too, is named and left", () => {
  it.each([
    "if b",
    "elif b",
    "else",
    "for b in c",
    "while b",
    "with b",
    "def g()",
    "class B",
    "match b",
  ])("%s", (header) => {
    for (const width of [3, 5, 6]) {
      const source = at([0, 4, 8, width, 8, 8, 4], `def f():|if a:|a()|${header}|b()|c()|d()`);
      expect(check(source)[0].help).toContain("Line 4 lacks its colon");
      expectLeft(source);
    }
  });
});

describe("a stray space is mended, though another function has", () => {
  it.each([
    ["two likely repairs", "if a:|        b()|      c()"],
    ["a lost colon", "a()|     if b|        c()"],
    ["a lost line break", "if a:        b()|        c()"],
    ["widths at random", "a()|       if a:|             b()|  c()|         d()"],
    ["a tab of 4 or 8", "if a:|        b()|→c()"],
  ])("%s", (_, body) => {
    const source = text(`def f():|    ${body}||def g():|    d()|     e()|    f()`);
    for (const { changes, diagnostics } of [fix(source), guessed(source)]) {
      expect(changes).toEqual([
        { line: source.split("\n").length - 2, before: "     ", after: "    " },
      ]);
      expect(diagnostics).not.toEqual([]);
    }
  });
});

describe("a lost line break is named, and the file is left", () => {
  it.each([
    ["a docstring", "def sow(bed):    '''Sow a bed.'''|    rake(bed)|    water(bed)", 1],
    [
      "an inner block",
      "while dry:|    for bed in beds:        fill(can)|        pour(can)|rest()",
      2,
    ],
    ["one space in its place", "if ripe: pick()|    pack()", 1],
    ["no space at all", "if ripe:pick()|    pack()", 1],
    ["tabs", "if ripe:→pick()|→pack()", 1],
    ["a case", "match crop:|    case 1:        pick()|        pack()", 2],
    [
      "two headers",
      "class Bed:    def dig(self):|        turn()|    def rake(self):|        level()",
      1,
    ],
  ])("%s", (_, lines, causeLine) => {
    const help = expect.stringContaining("line break seems to be missing after the colon");
    expect(check(text(lines))[0]).toMatchObject({ kind: "IndentationError", causeLine, help });
    expectLeft(text(lines));
  });

  it.each([
    ["a stray space", "if ripe: pick()| pack()", [0, 0]],
    ["an else that is too deep", "if ripe: pick()|    else: wait()", [0, 0]],
    ["a colon that is no header's", "rows: int = 3|    dig(rows)", [0, 0]],
  ])("but not for %s", (_, lines, mended) => {
    expect(widths(guessed(text(lines)).source)).toEqual(mended);
  });
});

describe("a paste that auto-indent has spoiled", () => {
  const weigh =
    "def weigh(sacks):|kilos = 0|for sack in sacks:|kilos += sack|note(kilos)|return kilos";

  it.each([
    ["keeps the indent above", [0, 4, 8, 16, 20, 24]],
    ["also indents after a colon", [0, 8, 12, 24, 28, 32]],
  ])("is mended where the editor %s", (_, stairs) => {
    const source = at(stairs, weigh);
    expect(widths(guessed(source).source)).toEqual([0, 4, 4, 8, 4, 4]);
    expect(check(source)).toMatchObject([{ help: expect.stringContaining("auto-indent") }]);
  });

  it("is mended where a comment is one of the stairs", () => {
    const source = at([0, 4, 8, 12, 16], "def f(a):|b = a|# Twice.|c = b * 2|return c");
    expect(widths(guessed(source).source)).toEqual([0, 4, 4, 4, 4]);
  });

  it("is mended where all but its first line are too deep", () => {
    const source = at([0, 4, 8, 16, 16, 20], "class A:|def f(self):|a = 1|b = a|if b:|self.c(b)");
    expect(widths(guessed(source).source)).toEqual([0, 4, 8, 8, 8, 12]);
  });
});

describe("a mixture of tabs and spaces", () => {
  it.each([
    ["uneven blocks", "for a in b:|        if a:|→  for c in a:|→→d(c)", [0, 8, 10, 16]],
    ["spaces before a tab", "if a:|    if b:|    →c()|        d()|    e()", [0, 4, 8, 8, 4]],
    [
      "written with tabs of 4, which give the same blocks more evenly",
      "if a:|    if b:|    →if c:|        →d()|        else:|        →e()|f()",
      [0, 4, 8, 12, 8, 12, 0],
    ],
  ])("keeps the meaning that Python 2 gave it: %s", (_, lines, mended) => {
    const { source, diagnostics } = fix(text(lines));
    expect([widths(source), diagnostics]).toEqual([mended, []]);
    expect(helpFor(text(lines))).toContain("offside fix");
  });

  it("is not converted in part", () => {
    const mixed = "def f():|    if a:|→b()|        c()||";
    expect(fix(text(mixed)).changes).toHaveLength(1);
    expectLeft(text(`${mixed}def d():|    if e:|→g()|      h()`));
  });
});

describe("what no known slip explains well is left", () => {
  it.each([
    ["widths at random", at([0, 4, 7, 13, 2, 9], "def f(a):|b()|if a:|c()|d()|e()")],
    ["the end of a method, without its start", text("        self.dig()||def rest():|    sit()")],
    ["a function shifted in part", at([4, 8, 4], "def f(a):|b = g(a)|return b")],
    ["a return that would leave its function", text("a = 1|  return a")],
  ])("%s", (_, source) => expectLeft(source));
});

it("names a copy from a web page, which has lost its blocks", () => {
  const source = text("class A:| def f(self):| a()| def g(self):| b()");
  expectLeft(source);
  expect(helpFor(source)).toContain("than one space");
});

it("moves the whole of a shifted paste in each of its choices", () => {
  const [{ choices }] = fix(at([4, 8, 6], "if hot:|pour()|stir()")).doubts;
  const mended = choices.map((changes) => changes.map(({ after }) => after.length).join());
  expect(mended.sort()).toEqual(["0,4,0", "0,4,4"]);
});

it("mends one run, where a rival would take more lines out of their block", () => {
  const source = at([0, 4, 8, 8, 4], "while wet:|mop()|wring()|rinse()|dry()");
  expect(widths(guessed(source).source)).toEqual([0, 4, 4, 4, 4]);
});
