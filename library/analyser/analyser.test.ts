import { describe, expect, it } from "vitest";
import { check, levels, outline } from "../index.ts";

const brief = (source: string) => check(source).map(({ line, message }) => `${line}: ${message}`);

describe("a diagnostic goes beyond Python's message", () => {
  it("names the block and the widths that would do", () => {
    expect(check("def f():\n    if a:\n        b\n      c\n")).toEqual([
      {
        kind: "IndentationError",
        line: 4,
        column: 7,
        message: "unindent does not match any outer indentation level",
        help: expect.stringContaining("Valid widths here: 0, 4 or 8; this line has 6."),
        openerLine: 2,
        validWidths: [0, 4, 8],
      },
    ]);
  });

  it("suggests the file's own step for a missing body", () => {
    const [{ help, openerLine }] = check("if a:\n  if b:\n  c\n");
    expect(help).toContain("more than 2, such as 4");
    expect(openerLine).toBe(2);
  });

  it("shows an orphan clause where it could go", () => {
    const [diagnostic] = check("def f():\n    if a:\n        b\n        else:\n        c\n");
    expect(diagnostic).toMatchObject({ line: 4, openerLine: 2, validWidths: [4] });
  });

  it("counts columns in characters", () => {
    expect(check("x = ('𝄞',\n '𝄞']\n")).toMatchObject([{ line: 2, column: 5 }]);
  });
});

describe("slips that Python words obscurely are named", () => {
  it.each([
    ["def f():\n\u00a0\u00a0x\n", "2: no-break space (U+00A0) in the indentation"],
    ["def f():\n  x\n  \u200by\n", "3: invisible character (U+200B) in the indentation"],
    ["if a:\n  b\nc\nelse:\n  d\n", "4: 'else' lines up with no 'if', 'for', 'while' or 'except'"],
    ["for a in b: c\nelif d: e\n", "2: 'elif' lines up with no 'if'"],
    ["try:\n  a\n  except E:\n  b\n", "3: 'except' lines up with no 'try'"],
    ["if a: b\nelse: c\nfinally: d\n", "3: 'finally' lines up with no 'try'"],
    ["match a:\n  case 1: b\ncase 2:\n  c\n", "3: 'case' is not directly inside a 'match'"],
    ["match a:\n  case 1:\n    b\n  c\n", "4: expected 'case'"],
    ["try:\n  a\nb\n", "3: expected 'except' or 'finally' block"],
    ["try:\n  a\nelse:\n  b\n", "3: expected 'except' or 'finally' block"],
    ["def f():\n  try:\n    a\n", "3: expected 'except' or 'finally' block"],
    ["if a[1:]\n  b\n", "1: expected ':'"],
    ["match [1, 2]\n  case 1: a\n", "1: expected ':'"],
    ["match a\n  case 1: b\n", "1: expected ':'"],
    ["match a:\n  case [1]\n    b\n", "2: expected ':'"],
    ["a:\nb\n", "1: unexpected ':'"],
    ["print('a)\nb\n", "1: unterminated string literal"],
    ["a\nb = f'''{c}\n", "2: unterminated triple-quoted f-string literal"],
    ["a = (1,\n  [2,\nb\n", "2: '[' was never closed"],
    ["a = 1)\n", "1: unmatched ')'"],
    ["a = (1]\n", "1: closing parenthesis ']' does not match opening parenthesis '('"],
    ["a = 1 \\\n", "1: backslash at the end of the file"],
    ["a\n  \\", "2: backslash at the end of the file"],
    ["a = 1 + \\ \n    2\n", "1: unexpected character after line continuation character"],
  ])("%j", (source, expected) => {
    expect(brief(source)).toEqual([expected]);
    expect(check(source)[0].kind).toBe("SyntaxError");
  });

  it.each([
    "try: a\nexcept* E: b\nelse: c\nfinally: d\n",
    "match = 1\ncase = 2\nmatch(a)\nelsewhere = tryé = 3\n",
    "async def f():\n  async for a in b: c\n  else: d\n",
    "a = f'{b!r:>{c}}{{' f\"{d[\"e\"]}\\N{DASH}\" rf'\\{g}'\nif'{':h\n",
  ])("valid code stays clean: %j", (source) => {
    expect(check(source)).toEqual([]);
  });
});

it.each([
  ["match = 1\n  a\n", "2: unexpected indent"],
  ["match[1] += 2\n  a\n", "2: unexpected indent"],
  ["match.a()\n  b\n", "2: unexpected indent"],
  ["case(1)\n  a\n", "2: unexpected indent"],
  ["try: a\nexcept A, B:\nb\n", "3: expected an indented block"],
  ["try: a\nexcept* A, B:\n", "2: expected an indented block"],
  ["try: a\nexcept (A, B):\n", "2: expected an indented block after 'except' statement on line 2"],
])("%j has Python 3.14's words", (source, expected) => {
  expect(brief(source)).toEqual([expected]);
});

describe("after an error", () => {
  const program = [
    "class A:",
    "    @d",
    "    def f(self):",
    "        try:",
    "            if a:",
    "                b",
    "            else:",
    "                c",
    "        except E:",
    "            d",
    "        finally:",
    "            e",
    "        return [",
    "            1,",
    "        ]",
    "    x = 1",
    "done = 1",
  ];
  const slips: ((line: string) => string)[] = [
    (line) => ` ${line}`,
    (line) => `    ${line}`,
    (line) => line.replace(/^ {2}/, ""),
    (line) => line.replace(/^ {4}/, ""),
    (line) => line.trimStart(),
    (line) => line.replace(/^ {4}/, "\t"),
    (line) => `# ${line}`,
  ];
  const spoiled = program.flatMap((line, index) =>
    slips.map((slip) => `${program.with(index, slip(line)).join("\n")}\n`),
  );

  it("one slip gives one diagnostic at most", () => {
    for (const source of spoiled) expect(check(source).length, source).toBeLessThanOrEqual(1);
    // Some slips leave the program valid.
    const reported = spoiled.filter((source) => check(source).length === 1);
    expect(reported.length).toBeGreaterThan(spoiled.length / 2);
  });

  it("a later, independent slip is reported as it would be alone", () => {
    const second = "def g():\n    if a:\n        b\n      c\n";
    for (const first of spoiled.filter((source) => !source.includes("#         ]"))) {
      const line = program.length + 5;
      expect(check(`${first}pass\n${second}`).at(-1), first).toMatchObject({ line, column: 7 });
    }
  });

  it("a run of empty headers is reported header by header", () => {
    const source = "class A:\n  def a():\n  def b():\n  def c():\n";
    expect(check(source).map(({ openerLine }) => openerLine)).toEqual([2, 3, 4]);
  });

  it("a misplaced line that also swallows the rest of the file gets both diagnostics", () => {
    expect(brief("a\n  b(\nc\n")).toEqual(["2: unexpected indent", "2: '(' was never closed"]);
  });

  it("a width that no block could have had is still reported", () => {
    const source = "def f():\n    if a:\n        b\n         c\n        d\n   e\n";
    expect(check(source).map(({ line }) => line)).toEqual([4, 6]);
  });

  it("prose that is read as code through a missing quote is not reported line by line", () => {
    const source = 'def f():\n  """a\n  b\ndef g():\n  """c\n   d\n  e\n    f\n  """\n';
    expect(brief(source)).toEqual([
      "6: unexpected indent",
      "9: unterminated triple-quoted string literal",
    ]);
  });
});

describe("the library", () => {
  it("gives the same result with a byte-order mark and any line end", () => {
    const source = "def f():\n    a\n  b\n";
    for (const end of ["\r\n", "\r"]) {
      const saved = `\ufeff${source.replaceAll("\n", end)}`;
      expect(check(saved)).toEqual(check(source));
      expect(outline(saved)).toEqual(outline(source));
    }
  });

  it("survives brackets and f-strings of any depth", () => {
    expect(brief("(".repeat(200_000))).toEqual(["1: '(' was never closed"]);
    const nest = `${"[(".repeat(5000)}\n${")]".repeat(5000)}`;
    expect(brief(`${nest}\n  a\n`)).toEqual(["3: unexpected indent"]);
    expect(brief('f"{'.repeat(100_000) + '}"'.repeat(100_000))).toEqual([]);
  });

  it("says so where it gives up on a file of nothing but errors", () => {
    const diagnostics = check("a\n b\n".repeat(250_010));
    expect(diagnostics).toHaveLength(250_000);
    expect(diagnostics.at(-1)?.help).toContain("Checking stopped here, after 250000 errors.");
  });

  it("applies Part I's rule on request", () => {
    const source = "f(a,\n  b,\n   c)\n";
    expect(check(source)).toEqual([]);
    expect(check(source, { rule: "article" })).toMatchObject([{ line: 3, validWidths: [2, 4] }]);
    expect(check("a\n b\n\tc", { rule: "article" })).toMatchObject([{ kind: "TabError" }]);
  });

  it("gives each logical line its depth", () => {
    expect(levels("if a:\n\n  f(1,\n2)\nb\n")).toEqual([
      { line: 1, endLine: 1, depth: 0 },
      { line: 3, endLine: 4, depth: 1 },
      { line: 5, endLine: 5, depth: 0 },
    ]);
  });

  it("does not call a TabError's width both valid and wrong", () => {
    const [{ help }] = check("if a:\n        b\n\tc\n");
    expect(help).toContain("Line 3 has a tab where line 2 has 8 spaces.");
    expect(help).not.toContain("Valid widths");
  });

  it("names a wrong argument", () => {
    expect(() => check(new Uint8Array() as never)).toThrow("must be a string");
    expect(() => check("", "article" as never)).toThrow("must be an object");
    expect(() => check("", { rule: "pep8" as never })).toThrow('not "pep8"');
  });
});
