// Whatever a reader types into a figure of lessons 9 to 18, it must say what the solutions say.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { logicalLines } from "#earlier/09-logical-lines";
import { enter, MARGIN, measure } from "#earlier/10-indent-stack";
import { findDefinitions } from "#earlier/11-function-boundaries";
import { firstError } from "#earlier/12-check-real-code";
import { tokenize, withBraces } from "#earlier/16-indent-and-dedent";
import { parse } from "#earlier/17-a-tree-of-blocks";
import { search } from "#earlier/18-mend-it";
import { tokensOf } from "#given/tokens";
import { brackets } from "../../../lessons/09-logical-lines/figures.ts";
import { tabs } from "../../../lessons/10-indent-stack/figures.ts";
import { ends } from "../../../lessons/11-function-boundaries/figures.ts";
import { moves } from "../../../lessons/12-check-real-code/figures.ts";
import { braces, stream } from "../../../lessons/16-indent-and-dedent/figures.ts";
import { programs } from "../../../lessons/16-indent-and-dedent/programs.ts";
import { growing } from "../../../lessons/17-a-tree-of-blocks/figures.ts";
import { beam } from "../../../lessons/18-mend-it/figures.ts";
import type { Figure, Label, Part } from "../../../lessons/figure.ts";
import { knobRange } from "../../../tools/book/figures/geometry.ts";

const INDENTS = ["", "", "", "  ", "    ", "        ", "\t", "\t ", " \f  "];
const CODE = ["if a:", "if a:", "def f():", "class C:", "@d", "b", "b", "", "# (:", "s = ')'"];
const BROKEN = ["c(1,", "2)", "[3)", "'e", '"""', "g \\", "\\ h"];

const textsOf = (code: string[]) =>
  fc
    .array(fc.tuple(fc.constantFrom(...INDENTS), fc.constantFrom(...code)), { maxLength: 7 })
    .map((lines) => lines.map((line) => line.join("")).join("\n"));
const TEXTS = fc
  .sample(fc.oneof(programs, textsOf(CODE), textsOf([...CODE, ...BROKEN])), {
    seed: 1,
    numRuns: 600,
  })
  .concat("f(\n", "a \\\n\nb", "if wet:\n    wash()\n\tdry()\n\tfold()\n");

const atEnd = (figure: Figure, text: string) => figure.draw(text, knobRange(figure, text).max);
const sketchesOf = (parts: Part[]) =>
  parts.flatMap((part) => ("sketch" in part && part.sketch) || []);
const labelsOf = (parts: Part[]) =>
  sketchesOf(parts).flatMap(({ shapes }) =>
    shapes.filter((shape): shape is Label => "at" in shape),
  );
const complaintsOf = (parts: Part[]) =>
  parts.flatMap((part) => (part.kind === "note" && part.tone === "bad" ? [part.text] : []));
const isBroken = (text: string) => [...logicalLines(text)].some(({ problem }) => problem);

function forEachText(claim: string, check: (text: string) => void) {
  it(claim, () => {
    for (const text of TEXTS) expect(() => check(text), JSON.stringify(text)).not.toThrow();
  });
}

describe("lesson 9's brackets", () => {
  forEachText("says that a newline ends a line only if new code could start after it", (text) => {
    for (const { text: says, at } of labelsOf(atEnd(brackets, text))) {
      const above = text.split("\n", at[1]).join("\n");
      if (above.endsWith("\\") && `${above}\n` === text) continue;
      const startsAnew = [...logicalLines(`${above}\nx`)].at(-1)?.text === "x";
      expect(says).toBe(startsAnew ? "↵ ends it" : "↵ goes on");
    }
  });

  forEachText("names each line's problem", (text) => {
    const problems = [...logicalLines(text)].flatMap(({ problem }) => problem ?? []);
    const places = problems.map(({ offset }) => {
      return `The ${text[offset]} on line ${text.slice(0, offset).split("\n").length}`;
    });
    const named = complaintsOf(atEnd(brackets, text)).map((note) => /^.*line \d+/.exec(note)?.[0]);
    expect(named).toEqual(places);
  });

  it.each([
    ["f(", "would not end"],
    ["f()", "would end"],
    ['s = """a', "would not end"],
  ])("says of a newline after %s that it %s the line", (text, claim) => {
    expect(sketchesOf(atEnd(brackets, text))[0].says).toContain(claim);
  });
});

describe("lesson 10's tabs", () => {
  forEachText("refuses the first line that the stack refuses, and shows why", (text) => {
    const stack = [MARGIN];
    const refused = [...logicalLines(text)].find(({ indent }) => {
      return typeof enter(stack, measure(indent)) === "string";
    });
    const parts = atEnd(tabs, text);
    const lines = complaintsOf(parts).map((note) => note.split(":")[0]);
    expect(lines).toEqual(refused ? [`Line ${refused.line}`] : []);
    for (const { says } of sketchesOf(parts)) {
      const orders = new Set(says.match(/left of|lines up|right of/g));
      expect(orders.size).toBe(refused ? 2 : 1);
    }
  });
});

describe("lesson 11's ends", () => {
  forEachText("finishes with every definition's lines", (text) => {
    const found = findDefinitions(text).map((it) => `${it.name} ${it.startLine}-${it.endLine}`);
    expect(labelsOf(atEnd(ends, text)).map((label) => label.text)).toEqual(found);
  });
});

describe("lesson 12's moves", () => {
  forEachText("ticks just the widths that make a sound program", (text) => {
    const signs = labelsOf(moves.draw(text, 4)).filter(({ shape }) => shape === "code");
    expect(signs).toHaveLength(13);
    for (const { text: sign, at } of signs) {
      const source = `${text}\n${" ".repeat(at[0])}dig()\n`;
      expect(sign).toBe(firstError(source) || isBroken(source) ? "✗" : "✓");
    }
  });

  it("names an earlier line that is at fault", () => {
    expect(complaintsOf(moves.draw("a\n  b", 2))).toEqual([
      "Python stops at line 2: unexpected indent",
    ]);
  });
});

describe("lesson 16", () => {
  forEachText("the stream reads, row by row, as the tokens do", (text) => {
    const boxes = labelsOf(atEnd(stream, text));
    boxes.sort((a, b) => a.at[1] - b.at[1] || a.at[0] - b.at[0]);
    expect(boxes.map((box) => [box.text, box.at[1]])).toEqual(
      tokenize(text).map(({ type, line }) => [type, line]),
    );
  });

  forEachText("only a sound program is shown with braces", (text) => {
    const [, result] = atEnd(braces, text);
    const isSound = !firstError(text) && !isBroken(text);
    expect(result).toMatchObject(isSound ? { text: withBraces(tokenize(text)) } : { tone: "bad" });
  });

  it("no caption names a line, which the reader may delete", () => {
    expect(stream.caption + braces.caption).not.toMatch(/line \d/i);
  });
});

describe("lesson 17's growing tree", () => {
  forEachText("finishes with a box for each statement, or with the parser's error", (text) => {
    const parts = atEnd(growing, text);
    const [complaint] = complaintsOf(parts);
    if (complaint) expect(() => parse(tokensOf(text))).toThrow(complaint);
    else {
      const statements = JSON.stringify(parse(tokensOf(text))).split('"body":').length - 1;
      const boxes = labelsOf(parts.slice(1)).filter(({ at }) => at[0] > 0);
      expect(boxes).toHaveLength(statements + 1);
    }
  });
});

describe("lesson 18's beam", () => {
  forEachText("keeps only readings of the whole file, at their true cost", (text) => {
    const kept = sketchesOf(atEnd(beam, text))[0]?.says.matchAll(/widths ([\d ]+), cost (\d+)/g);
    const lines = [...logicalLines(text)];
    const [best] = search(text, 4, ({ by }) => Math.abs(by));
    for (const [, list, cost] of kept ?? []) {
      const widths = list.split(" ").map(Number);
      const shifts = lines.map(({ indent }, at) => Math.abs(widths[at] - measure(indent).wide));
      expect(Number(cost)).toBe(shifts.reduce((sum, shift) => sum + shift));
      expect(Number(cost)).toBeGreaterThanOrEqual(best.cost);
    }
  });

  it("says when a file is too long for it", () => {
    expect(atEnd(beam, "a\n".repeat(13))[1]).toMatchObject({
      text: expect.stringContaining("room for 12"),
    });
  });
});
