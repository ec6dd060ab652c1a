import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { type LogicalLine, logicalLines } from "#earlier/09-logical-lines";
import { enter, MARGIN, measure } from "#earlier/10-indent-stack";
import * as reference from "#earlier/12-check-real-code";
import {
  checkLine,
  firstError,
  judgeMove,
  missingBlock,
} from "../../exercises/12-check-real-code.ts";
import { forAll } from "../generated.ts";
import { expectFields } from "../support/fields.ts";
import { showing } from "../support/showing.ts";
import recorded from "./recorded.json" with { type: "json" };

const logical = (text: string, line = 1): LogicalLine => {
  const endLine = line + text.split("\n").length - 1;
  return { indent: "", text, offset: 0, line, endLine, problem: null };
};

const EXPECTED = "expected an indented block after";

const headers = fc.constantFrom(
  ...["if a:", "elif(a):", "else :", "for a in b:", "while(a):", "with a as b:", "try:"],
  ...["except:", "except *E:", "finally:", "match a:", "case [1]:", "if default:", "if\tclass_:"],
  ...["def f(a,\n  b):", "class Undefined:", "async def f():", "async  for a in b:"],
  ...["if undef :", "with subclass as def_:", "for a in 'def b', 'class c':", "def\tf():"],
  ...["except* E:", "async with a:", "class\tA(B):", "if a[1:]:", "while'@':", "else:"],
);
const others = fc.constantFrom(
  "a",
  "a @ b",
  "if a: b",
  "a = {1:\n2}",
  "a = ':'",
  "else: a",
  "def f(): a",
  "@d",
  "@ d",
  "@d(\n)",
);
const indents = fc.constantFrom("", "", "  ", "  ", "    ", "\t", "        ");

/** Files in which most lines are in a fair place, so that an error can come late or never. */
function filesOf(texts: fc.Arbitrary<string>) {
  const line = fc.tuple(
    texts,
    fc.nat(3),
    indents,
    fc.constantFrom("\n", "\n", " # a:\n\n", "\r\n", "\r", "\n  \n"),
  );
  return fc.tuple(fc.array(line, { maxLength: 6 }), fc.boolean()).map(([lines, cut]) => {
    let [source, fair] = ["", ""];
    for (const [text, luck, odd, end] of lines) {
      const indent = luck === 3 ? odd : fair;
      source += indent + text + end;
      fair = text.endsWith(":") ? `${indent}  ` : indent;
    }
    return cut ? source.trimEnd() : source;
  });
}

function agreesOn(source: string) {
  const expected = reference.firstError(source);
  expectFields(firstError(source), expected);
}

describe("step 1: judge a move", () => {
  it("after an ordinary line you may stay or close blocks", () => {
    expect(judgeMove(logical("dig()"), 0)).toBe(null);
    expect(judgeMove(logical("dig()"), -2)).toBe(null);
  });

  it("the first line may stand at the margin", () => {
    expect(judgeMove(null, 0)).toBe(null);
  });

  it("after a header you may go deeper", () => {
    expect(judgeMove(logical("try:"), 1)).toBe(null);
  });

  it("after a header you must go deeper", () => {
    expect(judgeMove(logical("try:"), 0)).toBe(`${EXPECTED} 'try' statement on line 1`);
    expect(judgeMove(logical("try:"), -1)).toBe(`${EXPECTED} 'try' statement on line 1`);
  });

  it("except after a header, going deeper is unexpected", () => {
    expect(judgeMove(logical("dig()"), 1)).toBe("unexpected indent");
  });

  it("the first line may not be indented", () => {
    expect(judgeMove(null, 1)).toBe("unexpected indent");
  });

  it("a body on the header's own line leaves no block to open", () => {
    expect(judgeMove(logical("if dry: water()"), 0)).toBe(null);
    expect(judgeMove(logical("if dry: water()"), 1)).toBe("unexpected indent");
  });

  it("after a decorator you may stay in the same block", () => {
    expect(judgeMove(logical("@tidy"), 0)).toBe(null);
  });

  it("a decorator opens no block", () => {
    expect(judgeMove(logical("@tidy"), 1)).toBe("unexpected indent");
  });

  it("after a decorator you may close no blocks", () => {
    expect(judgeMove(logical("@tidy"), -1)).toBe("unexpected unindent");
    expect(judgeMove(logical("@tidy"), -2)).toBe("unexpected unindent");
  });

  it("an @ further on makes no decorator", () => {
    expect(judgeMove(logical('mail("a@b")'), -1)).toBe(null);
  });

  it("a one-liner opens no block, and a decorator may be followed in its own block", () => {
    const [oneLiner, decorator] = logicalLines("if dry: water()\n@tidy");
    expect(judgeMove(oneLiner, 1)).toBe("unexpected indent");
    expect(judgeMove(decorator, 0)).toBe(null);
  });

  // In an exercise that was begun on an earlier release, missingBlock is the learner's own.
  it("def and class are definitions, with or without async", () => {
    expect(judgeMove(logical("def dig():"), 0)).toBe(`${EXPECTED} function definition on line 1`);
    expect(judgeMove(logical("class Bed:", 2), 0)).toBe(`${EXPECTED} class definition on line 2`);
    expect(missingBlock(logical("async def a():"))).toBe(
      `${EXPECTED} function definition on line 1`,
    );
  });

  it("the message names a header's keyword, however it is spaced", () => {
    expect(judgeMove(logical("while(dry):", 7), 0)).toBe(`${EXPECTED} 'while' statement on line 7`);
    forAll(fc.tuple(headers, fc.integer({ min: 1, max: 120 })), ([text, line]) => {
      const expected = reference.missingBlock(logical(text, line));
      expect(missingBlock(logical(text, line))).toBe(expected);
    });
  });

  it("any move after any line is judged", () => {
    const texts = fc.option(fc.oneof(headers, others));
    forAll(fc.tuple(texts, fc.constantFrom(0, 1, -1, -2, -12)), ([text, move]) => {
      const previous = text === null ? null : logical(text, 7);
      const expected = reference.judgeMove(previous, move);
      expect(judgeMove(previous, move)).toBe(expected);
    });
  });
});

describe("step 2: join the two judges", () => {
  it("a move that breaks a rule is an IndentationError", () => {
    const complaint = { kind: "IndentationError", message: "unexpected indent" };
    expect(checkLine([MARGIN], null, measure("  "))).toMatchObject(complaint);
  });

  it("a fair line gets no complaint", () => {
    expect(checkLine([MARGIN], logical("try:"), measure("  "))).toBe(null);
  });

  it("a fair line goes on the stack", () => {
    const stack = [MARGIN];
    checkLine(stack, logical("try:"), measure("  "));
    expect(stack, "the stack").toMatchObject([MARGIN, measure("  ")]);
  });

  it("a line that stays in its block is judged too", () => {
    expect(checkLine([MARGIN], logical("try:"), MARGIN)).toMatchObject({
      kind: "IndentationError",
      message: `${EXPECTED} 'try' statement on line 1`,
    });
  });

  it("a line that the stack refuses has made no move to judge", () => {
    const stack = [MARGIN, measure("        ")];
    const { unmatched, inconsistent } = reference.COMPLAINTS;
    expect(checkLine(stack, logical("try:"), measure("  "))).toMatchObject(unmatched);
    expect(checkLine(stack, logical("try:"), measure("\t"))).toMatchObject(inconsistent);
  });

  it("any line is judged on any stack", () => {
    const inputs = fc.tuple(
      fc.array(indents, { maxLength: 4 }),
      fc.oneof(headers, others),
      indents,
    );
    forAll(inputs, ([earlier, text, indent]) => {
      const by = (judge: typeof checkLine) => {
        const stack = [MARGIN];
        for (const above of earlier) enter(stack, measure(above));
        const complaint = judge(stack, logical(text), measure(indent));
        return { complaint, ...(complaint === null && { stack }) };
      };
      const expected = by(reference.checkLine);
      expect(by(checkLine)).toMatchObject(expected);
    });
  });
});

describe("step 3: check a whole file", () => {
  for (const { claim, source, error } of recorded) {
    it(claim, () => {
      expectFields(firstError(source), error);
    });
  }

  it("the programs of step 1 get Python's verdicts", () => {
    const verdicts = [
      ["dig()\n  sow()", "unexpected indent"],
      ["  dig()", "unexpected indent"],
      ["if a:\n  if b:\n    dig()\nsow()", null],
      ["if dry:\n  water()", null],
      ["try:\ndig()", `${EXPECTED} 'try' statement on line 1`],
      ["if a:\n  try:\ndig()", `${EXPECTED} 'try' statement on line 2`],
      ["if dry: water()\ndig()", null],
      ["if dry: water()\n  dig()", "unexpected indent"],
      ["@tidy\ndef dig(): pass", null],
      ["@tidy\n  def dig(): pass", "unexpected indent"],
      ["class Bed:\n  @tidy\ndig()", "unexpected unindent"],
    ] as const;
    for (const [source, message] of verdicts)
      expect(firstError(source)?.message ?? null).toBe(message);
  });

  it("an error at the end of the file is on its last physical line, whatever that holds", () => {
    for (const end of ["\n", "\r\n", "\r"]) {
      for (const last of ["", "  ", "# a", end, `\f${end}`]) agreesOn(`try:${end}${end}${last}`);
    }
  });

  it("a file may end on a decorator at the margin, as far as indentation goes", () => {
    expect(firstError("@tidy\n")).toBe(null);
  });

  it("checking one file leaves the error of another as it was", () => {
    const source = "if a:\n    b\n  c";
    const first = firstError(source);
    const before = `first.line is ${first?.line}`;
    firstError(`\n${source}`);
    showing(
      () => expect(first).toMatchObject({ line: 3 }),
      () => ({
        message: "The first file's error is on line 3, and a later call must leave it so.",
        sections: {
          First: [`first = firstError(${JSON.stringify(source)})`, before],
          Then: [`firstError(${JSON.stringify(`\n${source}`)})`, `first.line is ${first?.line}`],
        },
        hasInput: true,
      }),
    );
  });

  it("a hundredth block is too deep", () => {
    agreesOn(Array.from({ length: 102 }, (_, depth) => `${" ".repeat(depth)}if a:\n`).join(""));
  });

  it("any file's first error is found", () => {
    forAll(filesOf(fc.oneof(headers, others)), agreesOn, 300);
  });
});

describe("step 4 (optional): stop at a broken line", () => {
  it("a line with a problem is the last to be judged", () => {
    expect(firstError("dig())\n  sow()\n")).toBe(null);
    expect(firstError("dig()\n  sow(\n")).toMatchObject({ line: 2, message: "unexpected indent" });
  });

  it("after a problem, the end of the file is not judged", () => {
    expect(firstError('note = "beds:\ndig()\n')).toBe(null);
    expect(firstError("if a:\n  sow(\n")).toBe(null);
  });

  it("any file's first error is found, broken lines and all", () => {
    const broken = fc.constantFrom("a)", "if 'a:", "a(]", "a \\ b", "a(");
    forAll(filesOf(fc.oneof(headers, others, broken)), agreesOn);
  });

  // Only a missingBlock that was written on an earlier release can name the wrong line.
  it("the message names the line of the keyword", () => {
    expect(firstError("async \\\nwith a:")?.message).toBe(`${EXPECTED} 'with' statement on line 2`);
    expect(firstError("a)\nasync \\\nwith a:")).toBe(null);
    const parted = fc.constantFrom("async \\\n\\\ndef f():", "async\\\nfor a in (\nb):");
    forAll(filesOf(fc.oneof(headers, others, parted)), agreesOn);
  });
});
