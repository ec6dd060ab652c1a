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

function expectLeft(source: string) {
  expect(fix(source)).toMatchObject({ source, changes: [] });
  expect(helpFor(source)).not.toContain("offside fix");
}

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
    expect(widths(fix(text(lines)).source)).toEqual(mended);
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
    expect(widths(fix(source).source)).toEqual([0, 4, 4, 8, 4, 4]);
    expect(check(source)).toMatchObject([{ help: expect.stringContaining("auto-indent") }]);
  });

  it("is mended where a comment is one of the stairs", () => {
    const source = at([0, 4, 8, 12, 16], "def f(a):|b = a|# Twice.|c = b * 2|return c");
    expect(widths(fix(source).source)).toEqual([0, 4, 4, 4, 4]);
  });

  it("is mended where all but its first line are too deep", () => {
    const source = at([0, 4, 8, 16, 16, 20], "class A:|def f(self):|a = 1|b = a|if b:|self.c(b)");
    expect(widths(fix(source).source)).toEqual([0, 4, 8, 8, 8, 12]);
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
    expectLeft(text(`${mixed}if d:|    e()|  g()`));
  });
});

describe("what no known slip explains well is left", () => {
  it.each([
    ["widths at random", at([0, 4, 7, 13, 2, 9], "def f(a):|b()|if a:|c()|d()|e()")],
    [
      "lines from a file of two spaces",
      at([0, 4, 8, 2, 4, 6, 4, 8], "class A:|def f(self):|a()|def g(self):|if b:|c()|d()|e()"),
    ],
    ["a header that is a comment", text("def f(a):|    b()|    # if a:|        c()|    d()")],
    ["a docstring without its def", text('import os||    """Lists."""|    print(os.listdir())')],
    ["a header that is there twice", text("if a:|if a:|    b()")],
    [
      "a slip beside code that is never reached",
      text("def f(a):|    if a:|        return 1|        b()|    c()|     d()"),
    ],
    ["a decorator without its def", text("@cached|    load()|    save()")],
    ["methods without their class", text("a = 1||    size = 2|    def f(self):|        return 1")],
    ["the end of a method, without its start", text("        self.dig()||def rest():|    sit()")],
    ["a function shifted in part", at([4, 8, 4], "def f(a):|b = g(a)|return b")],
    ["a class shifted in part", at([4, 8, 12, 4, 8], "class A:|def f(self):|a()|def g(self):|b()")],
    ["a return that would leave its function", text("a = 1|  return a")],
  ])("%s", (_, source) => expectLeft(source));

  it("with a question, where a header is the likeliest loss", () => {
    expect(helpFor(text("a()|# if b:|    c()"))).toContain("missing above it?");
  });

  it("a body whose loop is gone, by the name that nothing binds", () => {
    const body = (name: string) =>
      text(`${"total = 0|".repeat(12)}    total += ${name}|print(total)`);
    expect(fix(body("total")).changes).toHaveLength(1);
    expectLeft(body("price"));
    expect(helpFor(body("price"))).toContain("a line may be missing");
  });
});

describe("damage to more than the indents is named, and the file is left", () => {
  const program = "sow(bed)|".repeat(12);

  it.each([
    ["a wrapped comment", "if a:|    b()|    # Water it in|the early morning|    c()", 4],
    ["a line broken before its value", "rows =|    count(bed)", 1],
    ["a line broken before its operator", "rows = a|    + b", 2],
    ["a list that goes on without brackets", "from beds import rows,|    seeds", 1],
    ["a condition on a line of its own", "rows = a|    if b else c", 2],
    ["arguments on a line of their own", "rows = count|    (a, b)", 2],
    ["a broken import", "from beds|    import rows", 1],
    ["the marks of a patch", "if a:|    b()|+    c()|    d()", 3],
    ["a Markdown fence", "if a:|    b()|```|    c()", 3],
    ["a stray word in a program", `${program}if a:|    b()|Copy|    c()`, 15],
  ])("%s", (_, lines, line) => {
    expectLeft(text(lines));
    expect(helpFor(text(lines))).toContain(`Line ${line} does not look like a whole statement`);
  });

  it.each([
    ["a header joined to a comment", "def f():|    a()|    # Dry?    if b:|        c()", "line 3,"],
    ["or to one after code", "def f():|    a()  # Dry?    if b:|        c()", "line 2,"],
    ["two headers that are comments", "a()|# if b:|#     if c:|        d()", "line 3 is a comment"],
    [
      "two headers exchanged",
      "def f(a, b):|    g()|        for x in a:|    for y in b:|            g(x, y)",
      "lines 3 and 4 changed places",
    ],
    [
      "a name bound too late",
      "def f():|    if rows:|    rows = g()|        h()",
      "lines 2 and 3 changed",
    ],
    ["a decorator below its def", "def f():|@cached|    return 1", "lines 1 and 2 changed"],
    ["a copy from a web page", "class A:| def f(self):| a()| def g(self):| b()", "than one space"],
  ])("%s", (_, lines, words) => {
    expectLeft(text(lines));
    expect(helpFor(text(lines))).toContain(words);
  });

  it.each([
    'print "a", b',
    'print "a",',
    "if a: b()",
    "(a, b) = c(d)",
    "exec code in names",
    "say('it\\'s all right')",
    "from a import *",
    "*a, b = c",
    "a = b if c else 1.",
    "word",
  ])("but %s is a whole statement", (statement) => {
    const source = text(`if a:|    b()|     ${statement}|    c()`);
    expect(widths(fix(source).source)).toEqual([0, 4, 4, 4]);
  });
});

it("moves a paste of methods to the margin, if it has no class to lose", () => {
  const source = at([4, 8, 4, 8], "def f(self):|self.a()|def g(self):|self.b()");
  expect(widths(fix(source).source)).toEqual([0, 4, 0, 4]);
});

it("moves the whole of a shifted paste in each of its choices", () => {
  const [{ choices }] = fix(at([4, 8, 6], "if hot:|pour()|stir()")).doubts;
  const mended = choices.map((changes) => changes.map(({ after }) => after.length).join());
  expect(mended.sort()).toEqual(["0,4,0", "0,4,4"]);
});

it("mends one run, where a rival would take more lines out of their block", () => {
  const source = at([0, 4, 8, 8, 4], "while wet:|mop()|wring()|rinse()|dry()");
  expect(widths(fix(source).source)).toEqual([0, 4, 4, 4, 4]);
});
