import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Lexer } from "#earlier/07-lexer-class";
import * as reference from "#earlier/09-logical-lines";
import {
  type LogicalLine,
  logicalLines,
  normaliseLineEnds,
  readIndent,
  readLine,
  skipGap,
} from "../../exercises/09-logical-lines.ts";
import { forAll, textOf } from "../generated.ts";

const unread = (lexer: Lexer) => lexer.source.slice(lexer.offset);

const GAPS = [" ", "    ", "\t", "\f", "\n", "\n", "\\\n", "#\n", "# it's ( \\\n"];
const STRINGS = ["'#' ", '")" ', "'' ", "'\\'' ", '"""a\n[b""" '];
const earlier = textOf(["x = 1\n", "\n", " y\n"], 2);

/** The lesson does not say what a backslash and a newline are at the very end of a source. */
const textIn = (fragments: string[], most = 8) =>
  fc
    .tuple(textOf(fragments, most), fc.constantFrom("", "", "# end"))
    .map(([text, end]) => (text + end).replace(/\\\n$/, "\\\n "));

/** Runs `action` on a cursor that has read `before`, and says what it returned and where it stopped. */
function onCursor<T>(before: string, rest: string, action: (lexer: Lexer) => T) {
  const lexer = new Lexer(before + rest);
  lexer.advanceBy(before.length);
  const result = action(lexer);
  return { result, unread: unread(lexer), line: lexer.line, column: lexer.column() };
}

const read = (source: string) => readLine(new Lexer(source), "");

const lines = (source: string): LogicalLine[] => [...logicalLines(source)];

/** Each of `rests` starts with code. It is read after some earlier lines, and behind an indent. */
function readsAnyLine(rests: fc.Arbitrary<string>, runs?: number) {
  const claim = ([before, indent, rest]: string[]) => {
    const by = (reader: typeof readLine) =>
      onCursor(before + indent, rest, (lexer) => reader(lexer, indent));
    const expected = by(reference.readLine);
    expect(by(readLine)).toMatchObject(expected);
  };
  forAll(fc.tuple(earlier, fc.constantFrom("", "  "), rests), claim, runs);
}

const joined = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((all) => all.join(""));
const oneOf = (...texts: string[]) => fc.constantFrom(...texts);

const FILLING = ["x", " ", "\n", "\n", ",", "# )\n", "# [\n", "\\\n", "'(' ", '"]" ', "<", "> ~"];

/** Brackets that all have their partners, up to `depth` inside each other. */
function paired(depth: number): fc.Arbitrary<string> {
  const filling = textOf(FILLING, 2);
  const inside = depth > 1 ? fc.oneof(filling, paired(depth - 1)) : filling;
  return fc
    .tuple(oneOf("()", "[]", "{}"), joined(inside, inside))
    .map(([[opener, closer], text]) => opener + text + closer);
}

describe("step 1: stop at a newline, unless it is in a string", () => {
  it("a plain line is recorded", () => {
    expect(read("x = 1\ny")).toMatchObject({
      indent: "",
      text: "x = 1",
      offset: 0,
      line: 1,
      endLine: 1,
      problem: null,
    });
  });

  it("the line ends at its newline, which is left unread", () => {
    expect(onCursor("", "x = 1\ny", (lexer) => readLine(lexer, ""))).toMatchObject({
      result: { text: "x = 1", line: 1, endLine: 1 },
      unread: "\ny",
    });
  });

  it("the end of the source ends a line too", () => {
    expect(read("x = 1")).toMatchObject({ text: "x = 1", line: 1, endLine: 1 });
  });

  it("a line further down is recorded with its place and its indent", () => {
    expect(onCursor("\n  ", "x = 1\ny", (lexer) => readLine(lexer, "  "))).toMatchObject({
      result: { indent: "  ", text: "x = 1", offset: 3, line: 2, endLine: 2 },
    });
  });

  it("a triple-quoted string can join physical lines", () => {
    expect(read('s = """a\nb"""\nt')).toMatchObject({
      text: 's = """a\nb"""',
      line: 1,
      endLine: 2,
    });
  });

  it("a triple-quoted string can have either mark", () => {
    expect(read("s = '''a\nb'''\nt")).toMatchObject({ text: "s = '''a\nb'''", endLine: 2 });
  });

  it("a string can be the first code of a line", () => {
    expect(read('"""a\nb""" + c\nt')).toMatchObject({ text: '"""a\nb""" + c' });
  });

  it("an f-string is crossed whole, with what its braces hold", () => {
    expect(read('f"{a["b"]\n}"\nt')).toMatchObject({ text: 'f"{a["b"]\n}"', problem: null });
  });

  it("any line with strings is read", () => {
    const code = oneOf("x", "12", "'a'", '"\'"', '"""\n"""', "'''\"\n'''");
    const middle = textOf([" ", " + 1", "\t=", ":", ...STRINGS]);
    readsAnyLine(joined(code, oneOf(" "), middle, code, oneOf("", "\ny", "\n\n")));
  });

  // In an exercise that was begun on an earlier release, the learner writes what the rest check.
  it("the text stops at the last of the code, and the cursor goes on", () => {
    for (const rest of ["  ", "\t\nb", " \nb"]) {
      expect(onCursor("", `a${rest}`, (lexer) => readLine(lexer, ""))).toMatchObject({
        result: { text: "a" },
        unread: rest.endsWith("b") ? "\nb" : "",
      });
    }
  });

  it("the given readIndent finds a line to read", () => {
    const next = (source: string) => onCursor("a\n", source, readIndent);
    expect(next("\n   # why\n  go")).toMatchObject({ result: "  ", unread: "go" });
    expect(next(" \\\n go")).toMatchObject({ result: " \\\n ", unread: "go" });
    expect(next("  \n # end")).toMatchObject({ result: null, unread: "" });
    expect(read("go")).toMatchObject({ text: "go" });
  });

  it("the given skipGap and readIndent cross anything that comes before a line", () => {
    const rests = textIn([...GAPS, "go", "\\ ", "'", "\u00a0"]);
    forAll(fc.tuple(earlier, rests, fc.constantFrom(0, 0, 1, 2, 12)), ([before, rest, open]) => {
      const { result: _, ...expected } = onCursor(before, rest, (it) =>
        reference.skipGap(it, open),
      );
      expect(onCursor(before, rest, (lexer) => skipGap(lexer, open))).toMatchObject(expected);
      const indent = onCursor(before, rest, reference.readIndent);
      expect(onCursor(before, rest, readIndent)).toEqual(indent);
    });
    expect(read("go")).toMatchObject({ text: "go" });
  });
});

describe("step 2: cross comments and continuations", () => {
  it("a continuation joins physical lines, and stays in the text", () => {
    expect(read("a + \\\n b\nc")).toMatchObject({ text: "a + \\\n b", line: 1, endLine: 2 });
  });

  it("a comment ends at its newline, whatever quotes it holds", () => {
    expect(onCursor("", "if a:  # why\n  b", (lexer) => readLine(lexer, ""))).toMatchObject({
      result: { text: "if a:" },
      unread: "\n  b",
    });
    expect(read("a# why\nb")).toMatchObject({ text: "a" });
    expect(read("a  # '''\nb\nc")).toMatchObject({ text: "a", endLine: 1 });
  });

  it("a backslash continues a line, unless it is in a comment", () => {
    expect(read("a  # not \\\nb")).toMatchObject({ text: "a", endLine: 1 });
    expect(read("a \\\nb# not \\\nc")).toMatchObject({ text: "a \\\nb", endLine: 2 });
  });

  it("a # in a string starts no comment", () => {
    expect(read("tag = '#1' \\\n + b  # it's\ngo")).toMatchObject({ text: "tag = '#1' \\\n + b" });
    expect(read('"#1" \\\n "#2" \ngo')).toMatchObject({ text: '"#1" \\\n "#2"' });
  });

  it("a continuation crosses one newline, and no more", () => {
    expect(onCursor("", "a \\\n\nb", (lexer) => readLine(lexer, ""))).toMatchObject({
      result: { text: "a", endLine: 1 },
      unread: "\nb",
    });
  });

  it("any valid line without brackets is read", () => {
    const fragments = [...GAPS, ...STRINGS, "x", "+ 1", ..."!%&:;<@`|~é"];
    readsAnyLine(joined(oneOf("x", "'a' ", '"""\n"""'), textIn(fragments)));
  });
});

describe("step 3: let brackets hold a line open", () => {
  it("a bracket holds a line open, until it closes", () => {
    expect(read("f(\n1\n)\ng")).toMatchObject({ text: "f(\n1\n)", endLine: 3, problem: null });
  });

  it("a bracket in a string or a comment does not count", () => {
    expect(read("f(')',\n  2)\ng()")).toMatchObject({ text: "f(')',\n  2)", problem: null });
    expect(read("f(1 # )\n)\ng()")).toMatchObject({ text: "f(1 # )\n)", problem: null });
  });

  it("square and curly brackets hold a line open too", () => {
    expect(read("[1,\n2]\ng")).toMatchObject({ text: "[1,\n2]" });
    expect(read("{1,\n2}\ng")).toMatchObject({ text: "{1,\n2}" });
  });

  it("the line stays open until the outermost bracket closes", () => {
    expect(read("f([1,\n {2:\n3}]\n)\ng")).toMatchObject({
      text: "f([1,\n {2:\n3}]\n)",
      endLine: 4,
      problem: null,
    });
  });

  it("< and > are not brackets", () => {
    expect(read("f(a <\nb)\ng")).toMatchObject({ text: "f(a <\nb)" });
  });

  it("once its brackets have closed, a line ends at the next newline", () => {
    expect(read("f(\n) + [\n]  # why\n(g)")).toMatchObject({ text: "f(\n) + [\n]", endLine: 3 });
  });

  it("brackets can nest deeply", () => {
    const text = `${"([{".repeat(20)}\n${"}])".repeat(19)}\n}])`;
    expect(read(`${text}\nx`)).toMatchObject({ text, endLine: 3, problem: null });
  });

  it("any valid line with brackets is read", () => {
    const between = oneOf("", " ", " < x", "\n", " # (\n", "\\\n ");
    readsAnyLine(joined(oneOf("", "x"), paired(3), between, paired(1), oneOf("", " ", "\nx")));
  });
});

describe("step 4: read a file from any computer", () => {
  it("a Windows line end becomes one newline", () => {
    expect(normaliseLineEnds("a\r\nb")).toBe("a\nb");
  });

  it("a carriage return by itself is a line end too", () => {
    expect(normaliseLineEnds("a\r\nb\rc\n")).toBe("a\nb\nc\n");
  });

  it("every line end is changed, and not just the first", () => {
    expect(normaliseLineEnds("a\r\nb\r\nc\rd\re")).toBe("a\nb\nc\nd\ne");
  });

  it("line ends in a row stay as many as they were", () => {
    expect(normaliseLineEnds("a\r\n\r\nb\r\r\n")).toBe("a\n\nb\n\n");
  });

  it("a newline and then a carriage return are two line ends", () => {
    expect(normaliseLineEnds("a\n\rb")).toBe("a\n\nb");
  });

  it("nothing but the line ends changes, in any source", () => {
    forAll(textOf([..."\r\r\n\n a\t\f\\\u2028"]), (source) => {
      expect(normaliseLineEnds(source)).toBe(reference.normaliseLineEnds(source));
    });
  });

  it("any valid file is cut into logical lines", () => {
    const code = ["x", "f(\r\n)", "[{\r}\n]", "\\\r\n ", "\r\n", "\r"];
    forAll(textIn([...GAPS, ...STRINGS, ...code], 12), (source) => {
      const expected = [...reference.logicalLines(source)];
      expect(lines(source)).toMatchObject(expected);
    });
  });
});

describe("step 5: find the bracket that never closes", () => {
  it("a bracket that is open at the end of the source is unclosed", () => {
    expect(read("f(1\ng\n")).toMatchObject({ problem: { kind: "unclosed", offset: 1 } });
  });

  it("a bracket that has closed is not blamed", () => {
    expect(read("f(a[0]")).toMatchObject({ problem: { kind: "unclosed", offset: 1 } });
  });

  it("of several open brackets, the innermost is blamed", () => {
    expect(read("f(a[0], [\n")).toMatchObject({ problem: { kind: "unclosed", offset: 8 } });
  });

  it("the offset counts from the start of the source", () => {
    expect(lines("a\n{b")).toMatchObject([
      { problem: null },
      { problem: { kind: "unclosed", offset: 2 } },
    ]);
  });

  it("the very first character can be the unclosed bracket", () => {
    expect(read("(a")).toMatchObject({ problem: { kind: "unclosed", offset: 0 } });
  });

  it("an unclosed line runs to the last code of the source", () => {
    const problem = { kind: "unclosed" };
    expect(read("f(1\ng\n")).toMatchObject({ text: "f(1\ng", endLine: 2, problem });
    expect(read("f(1\n  # why\n\n")).toMatchObject({ text: "f(1", endLine: 1, problem });
  });

  it("any bracket that never closes is found", () => {
    const rest = textIn([...FILLING, ..."([{", "()", "[\n]", "{(x)}"]);
    readsAnyLine(joined(oneOf("x", "(", "[", "{"), rest));
  });
});

describe("step 6 (optional): a bracket that closes nothing", () => {
  it("a bracket that closes nothing is unmatched", () => {
    expect(read("a)")).toMatchObject({ problem: { kind: "unmatched", offset: 1 } });
  });

  it("the line goes on after an unmatched bracket", () => {
    expect(read("a) + (\n)\nb")).toMatchObject({
      text: "a) + (\n)",
      problem: { kind: "unmatched" },
    });
  });

  it("a bracket at the very start of the source is a partner like any other", () => {
    expect(read("(a))")).toMatchObject({ problem: { kind: "unmatched", offset: 3 } });
  });

  it("only the first problem is kept", () => {
    expect(read("a] + b}")).toMatchObject({ problem: { kind: "unmatched", offset: 1 } });
    expect(read("a) + (")).toMatchObject({ problem: { kind: "unmatched", offset: 1 } });
  });

  it("any bracket that closes nothing is found", () => {
    const ofOneKind = ["()", "[]", "{}"].map(([opener, closer]) =>
      joined(oneOf("x", opener, closer), textIn([...FILLING, opener, opener, closer, closer])),
    );
    readsAnyLine(fc.oneof(...ofOneKind));
  });
});

const BRACKETS = [..."([{([{)]}\n\nx ", "()", "[\n]", "{}", "# )\n", "<", "\\\n", "'(' "];

describe("step 7 (optional): a bracket of the wrong kind", () => {
  it("a bracket that closes one of another kind is mismatched", () => {
    expect(read("f(a[0)]")).toMatchObject({
      problem: { kind: "mismatched", offset: 5, opener: 3 },
    });
  });

  it("a mismatch leaves no bracket open", () => {
    expect(read("f(a[0}\nb")).toMatchObject({ text: "f(a[0}", problem: { kind: "mismatched" } });
  });

  it("a mismatch after another problem is not kept, and still leaves no bracket open", () => {
    expect(read("a] + [(}\nb")).toMatchObject({
      text: "a] + [(}",
      problem: { kind: "unmatched", offset: 1 },
    });
  });

  it("any line with brackets is read", () => {
    readsAnyLine(joined(oneOf("x", "(", "[", "{", ")"), textIn(BRACKETS)), 300);
  });
});

describe("step 8 (optional): a string that never ends", () => {
  it("a string that never ends is a problem, at its opening quote", () => {
    expect(read('a = "b # c\nd')).toMatchObject({
      text: 'a = "b # c',
      problem: { kind: "string", offset: 4 },
    });
  });

  it("a string that never ends leaves no bracket open", () => {
    expect(lines("f('a\ng")).toMatchObject([
      { text: "f('a", problem: { kind: "string", offset: 2 } },
      { text: "g", problem: null },
    ]);
  });

  it("a string after another problem is not kept, and still leaves no bracket open", () => {
    expect(read("a] + ('b\nc")).toMatchObject({
      text: "a] + ('b",
      problem: { kind: "unmatched", offset: 1 },
    });
  });

  it("any line with strings and brackets is read", () => {
    const fragments = [..."x([)]''\"\n\n ", '"""', "f'{"];
    readsAnyLine(joined(oneOf("x", "(", ")", "'"), textIn(fragments)), 300);
  });
});

describe("step 9 (optional): a backslash that continues nothing", () => {
  it("a backslash that continues nothing is a problem", () => {
    expect(read("a \\ b")).toMatchObject({ problem: { kind: "backslash", offset: 2 } });
  });

  it("in every other way it is code, and the brackets stay open", () => {
    expect(lines("f(a \\ \nb)\nc")).toMatchObject([
      { text: "f(a \\ \nb)", problem: { kind: "backslash", offset: 4 } },
      { text: "c", problem: null },
    ]);
  });

  it("any source at all is cut into logical lines", () => {
    const slashes = ["\\ ", "\\x", "\\(", "\\'", "\\\n"];
    const sources = textIn([..."x([)]'\"#\n\n  \t", ...slashes, '"""', "\r\n"], 12);
    const claim = (source: string) => {
      const expected = [...reference.logicalLines(source)];
      expect(lines(source)).toMatchObject(expected);
    };
    forAll(sources, claim, 300);
  });
});
