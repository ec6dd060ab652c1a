import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { check, fix, levels } from "../index.ts";

/** Lines parted by "|", with "→" for a tab. */
const text = (lines: string) => `${lines.replaceAll("|", "\n").replaceAll("→", "\t")}\n`;

const NOTHING = { changes: [], suggestions: [], doubts: [] };

describe("with guess, fix mends", () => {
  it.each([
    ["a line at the margin", "def f():|    a|b|    c|    d", "def f():|    a|    b|    c|    d"],
    ["a first line that is out", "def f():|     a|    b", "def f():|    a|    b"],
    [
      "a run at the margin",
      "def f():|    try:|a|b|        return c|    finally: d",
      "def f():|    try:|        a|        b|        return c|    finally: d",
    ],
    ["a run that is too deep", "a|   if b:|       c|   d|e", "a|if b:|    c|d|e"],
    ["a file of two spaces", "if a:|  b|if c:|  d|if e:|f", "if a:|  b|if c:|  d|if e:|  f"],
    ["a file of tabs", "if a:|→b|if c:|d", "if a:|→b|if c:|→d"],
    ["spaces among tabs", "if a:|→b|→c|    d|→e", "if a:|→b|→c|→d|→e"],
    ["a tab of 4", "def f():|    if a:|→→b|    c", "def f():|    if a:|        b|    c"],
    [
      "a tab of 8, by its return",
      "class A:|    def f(self):|        a|→return b",
      "class A:|    def f(self):|        a|        return b",
    ],
    [
      "tabs of 8 with steps of 4",
      "def f():|    if a:|→if b:|→    c|        d",
      "def f():|    if a:|        if b:|            c|        d",
    ],
    [
      "false spaces",
      "if a:|\u00a0\u00a0# b|\u00a0\u00a0c(|\u00a0\u00a0\u00a0d)|\u00a0|\u200be",
      "if a:|  # b|  c(|   d)||e",
    ],
    [
      "a paste, but not its strings",
      "  # a|  if b(c,|       d):|      '''e|      f'''",
      "# a|if b(c,|     d):|    '''e|      f'''",
    ],
    ["a statement with its later lines", "a|  # b|  c(|      d,|  )|e", "a|# b|c(|    d,|)|e"],
    ["a statement whose later lines stayed", "a|  c(|    d,|)|e", "a|c(|    d,|)|e"],
    ["a line after a form feed", "a|\f b", "a|\fb"],
    [
      "a body and its comment",
      "def f():|    if c:|    # Say why.|    d",
      "def f():|    if c:|        # Say why.|        d",
    ],
    ["a last return", "def f():|    a|        return b", "def f():|    a|    return b"],
    [
      "two stray spaces close together",
      "def f():|    for a in b:|         c|        d|    e|     return g",
      "def f():|    for a in b:|        c|        d|    e|    return g",
    ],
    ["an else", "if a:|    b|    else:|    c", "if a:|    b|else:|    c"],
    [
      "several slips",
      "def f():|    a|     b||def g():|return c",
      "def f():|    a|    b||def g():|    return c",
    ],
  ])("%s", (_, source, mended) => {
    const fixed = fix(text(source), { guess: true });
    expect(fixed).toMatchObject({ source: text(mended), doubts: [], diagnostics: [] });
  });

  it("slips in a source too long to search whole, as it would in a short one", () => {
    const good = "    def f(self):|        a = 1|        return a||".repeat(4000);
    const source = (one: string, four: string) =>
      text(
        `class A:|${good}    def g(self):|        a|${one}        b|        c||${good}def h():|    d|${four}    e|    f`,
      ).replaceAll("\n", "\r\n");
    const spoiled = source(" ", "    ");
    const safe = fix(spoiled);
    expect(safe.source === source("", "    ")).toBe(true);
    expect(safe.suggestions).toMatchObject([{ line: 32_009, changes: [{ line: 32_009 }] }]);
    expect(fix(spoiled, { guess: true }).source === source("", "")).toBe(true);
  });

  it("a slip far down a long file", () => {
    const good = text("def f():|    a|    b|").repeat(200);
    const { changes } = fix(good + text("def g():|     a|    b|") + good);
    expect(changes).toEqual([{ line: 802, before: "     ", after: "    " }]);
  });
});

describe("even with guess, fix leaves alone", () => {
  it.each([
    ["a line half way between two blocks", "if a:|    b|  c"],
    ["a body of one line or two", "if a:|b|c"],
    ["a return just short of a loop's body", "def f():|    for a in b:|        c|       return d"],
    ["a slip of one line or of two", "def f():|    a|    with b:|            c|        d"],
    ["a return half way out of a loop", "def f():|    for a in b:|        c|      return d"],
    ["a tab that could be 4 or 8", "def f():|    if a:|        b|→c"],
  ])("%s, and shows both repairs", (_, lines) => {
    const { changes, doubts } = fix(text(lines), { guess: true });
    expect(changes).toEqual([]);
    expect(doubts).toHaveLength(1);
    const meanings = doubts[0].choices.map((choice) => {
      const rows = text(lines).split("\n");
      for (const { line, before, after } of choice) {
        rows[line - 1] = after + rows[line - 1].slice(before.length);
      }
      expect(check(rows.join("\n"))).toEqual([]);
      return levels(rows.join("\n"))
        .map(({ depth }) => depth)
        .join();
    });
    expect(new Set(meanings).size).toBe(2);
  });

  it.each([
    ["a body that is a comment", "def f():|    if a:|        # b|    return c"],
    ["a method with no body", "class A:|    def f(self):||    def g(self):|        a"],
    ["a body of old code, and more lines", "def f():|    if a:|        # b = 1|    c|    d"],
    ["a class with no body", "class A(E):||class B(E):|    pass"],
    ["a try with no handler", "try:|    a|b"],
    ["a missing colon", "if a|    b"],
    ["an open string", "a|  b|'''c| d"],
    ["a file with no indents", "def f():|if a:|b|return c"],
    ["a conflict", "def f():|<<<<<<< ours|    a|=======|    b|>>>>>>> theirs"],
  ])("%s", (_, lines) => {
    const source = text(lines);
    expect(check(source)).toHaveLength(lines.includes("'''") ? 2 : 1);
    expect(fix(source, { guess: true })).toEqual({
      source,
      ...NOTHING,
      diagnostics: check(source),
    });
  });

  it("each of many doubts, however they add up", () => {
    const { changes, doubts } = fix(text("if a:|    b|  c").repeat(12));
    expect(changes).toEqual([]);
    expect(doubts.length).toBeGreaterThan(0);
  });

  it("a doubt, while it mends another place", () => {
    const { changes, doubts } = fix(text("if a:|    b|  c||def f():|    d|     e"));
    expect([changes.map(({ line }) => line), doubts.map(({ line }) => line)]).toEqual([[7], [3]]);
  });

  it("valid lines that only look wrong, in a file with a slip", () => {
    const odd = `def f(a):|    b|self.c(a)|return a|if d:|       e||${"k|".repeat(9)}`;
    expect(fix(text(`${odd}g| h`)).source).toBe(text(`${odd}g|h`));
  });
});

describe("on generated programs", () => {
  const simple = fc.constantFrom(
    "a = 1",
    "return b",
    "c(1,\n   2)",
    "'''d\n\t  e\n\u00a0'''",
    "f'''{g}\n  h'''",
    "i  # j",
  );
  const indent = (unit: string) => (line: string) => unit + line;
  const programs = fc.constantFrom("  ", "    ", "\t").chain(
    (unit) =>
      fc.letrec<{ block: string[]; statement: string[] }>((tie) => ({
        block: fc.array(tie("statement"), { minLength: 1, maxLength: 3 }).map((all) => all.flat()),
        statement: fc.oneof(
          { maxDepth: 3 },
          simple.map((line) => [line]),
          fc
            .tuple(fc.constantFrom("if a:", "def f(b):", "for c in d:"), tie("block"))
            .map(([header, body]) => [header, ...body.map(indent(unit))]),
          tie("block").map((body) => ["try:", ...body.map(indent(unit)), "except E: pass"]),
        ),
      })).block,
  );
  const lead = fc.string({ unit: fc.constantFrom(" ", "    ", "\t", "\u00a0"), maxLength: 3 });
  const slips = fc.array(fc.tuple(fc.nat(), lead), { minLength: 1, maxLength: 3 });
  const spoiled = fc.tuple(programs, slips).map(([lines, all]) => {
    const copy = [...lines];
    for (const [at, lead] of all)
      copy[at % copy.length] = lead + copy[at % copy.length].trimStart();
    return copy.join("\n");
  });
  const holds = <T>(inputs: fc.Arbitrary<T>, claim: (input: T) => void) =>
    fc.assert(fc.property(inputs, claim), { seed: 18, numRuns: 150 });

  it("a valid file never changes", () => {
    holds(programs, (lines) => {
      const source = lines.join("\n");
      expect(fix(source)).toEqual({ source, ...NOTHING, diagnostics: [] });
    });
  });

  it("only leading whitespace changes, as listed, and never in a string", () => {
    let mended = 0;
    holds(spoiled, (source) => {
      const fixed = fix(source, { guess: true });
      const rows = source.split("\n");
      for (const { line, before, after } of fixed.changes) {
        expect(before + after).toMatch(/^\s+$/);
        expect(rows[line - 1].startsWith(before)).toBe(true);
        rows[line - 1] = after + rows[line - 1].slice(before.length);
      }
      expect(fixed.source).toBe(rows.join("\n"));
      expect(fixed.source.match(/'''.*?'''/gs)).toEqual(source.match(/'''.*?'''/gs));
      if (fixed.changes.length > 0) mended += 1;
    });
    expect(mended).toBeGreaterThan(50);
  });

  it("a second run changes nothing", () => {
    holds(fc.tuple(spoiled, fc.boolean()), ([source, guess]) => {
      const once = fix(source, { guess });
      expect(fix(once.source, { guess })).toEqual({ ...once, changes: [] });
    });
  });

  it("the suggestions are what guess adds", () => {
    let suggested = 0;
    holds(spoiled, (source) => {
      const safe = fix(source);
      const rows = safe.source.split("\n");
      for (const { line, before, after } of safe.suggestions.flatMap(({ changes }) => changes)) {
        rows[line - 1] = after + rows[line - 1].slice(before.length);
      }
      expect(rows.join("\n")).toBe(fix(source, { guess: true }).source);
      suggested += safe.suggestions.length;
    });
    expect(suggested).toBeGreaterThan(10);
  });

  it("a source that has lost a line, or has one out of order, never changes without guess", () => {
    let faulty = 0;
    holds(fc.tuple(programs, fc.nat(), fc.option(fc.nat())), ([lines, from, to]) => {
      const copy = ["first = 0", ...lines];
      const taken = copy.splice(1 + (from % lines.length), 1);
      if (to !== null) copy.splice(1 + (to % lines.length), 0, ...taken);
      const { changes, diagnostics } = fix(copy.join("\n"));
      expect(changes).toEqual([]);
      faulty += diagnostics.length;
    });
    expect(faulty).toBeGreaterThan(30);
  });

  it("a byte-order mark and line ends stay, and make no difference", () => {
    holds(fc.tuple(spoiled, fc.constantFrom("\r\n", "\r")), ([source, end]) => {
      const saved = (plain: string) => `\ufeff${plain.replaceAll("\n", end)}`;
      const plain = fix(source);
      expect(fix(saved(source))).toEqual({ ...plain, source: saved(plain.source) });
    });
  });

  it("no two choices read the same", () => {
    let lists = 0;
    holds(spoiled, (source) => {
      for (const { help } of check(source)) {
        const choices =
          /Perhaps move (.*);/.exec(help)?.[1].split(/ or |, (?=to|line|left|right)/) ?? [];
        expect(new Set(choices).size).toBe(choices.length);
        if (choices.length > 1) lists += 1;
      }
    });
    expect(lists).toBeGreaterThan(5);
  });

  it("check names the command that mends a line, and every choice is a change", () => {
    holds(fc.tuple(spoiled, fc.boolean()), ([source, guess]) => {
      const { diagnostics, doubts } = fix(source, { guess });
      const command = guess ? "'offside fix --guess'" : "'offside fix'";
      const offered = check(source).filter(({ help }) => help.includes(command));
      for (const { line } of offered)
        expect(diagnostics.map((left) => left.line)).not.toContain(line);
      for (const { choices } of doubts) expect(choices).not.toContainEqual([]);
    });
  });
});

it("names a wrong argument", () => {
  expect(() => fix(new Uint8Array() as never)).toThrow("must be a string");
  expect(() => fix("", true as never)).toThrow("{ guess: true }");
  expect(() => fix("", { guess: "no" as never })).toThrow("true or false");
});
