// The figures of lessons 1-8 and 13 that a reader can type in, against the solutions.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { lex } from "#earlier/01-naive-lexer";
import * as lesson2 from "#earlier/02-whitespace-aware-lexer";
import * as lesson3 from "#earlier/03-first-pass-level";
import { judgeIndents } from "#earlier/04-modulo-check";
import { firstFault } from "#earlier/06-tabs";
import { Lexer } from "#earlier/07-lexer-class";
import { skipString } from "#earlier/08-strings-and-comments";
import { daysInMonth, faultOf, scanDate } from "#earlier/13-spot-invalid-dates";
import { drive } from "#given/drive";
import { cuts } from "../../../lessons/01-naive-lexer/figures.ts";
import { machine } from "../../../lessons/02-whitespace-aware-lexer/figures.ts";
import { flags } from "../../../lessons/03-first-pass-level/figures.ts";
import { oneRow } from "../../../lessons/05-line-numbers/figures.ts";
import { marked } from "../../../lessons/06-tabs/figures.ts";
import { cursor } from "../../../lessons/07-lexer-class/figures.ts";
import { stripComments } from "../../../lessons/08-strings-and-comments/challenge.ts";
import { hiding } from "../../../lessons/08-strings-and-comments/figures.ts";
import { shapeAndSense } from "../../../lessons/13-spot-invalid-dates/figures.ts";
import type { Figure, Part } from "../../../lessons/figure.ts";
import { textOf } from "../../../lessons/generated.ts";
import { drawn } from "../../../lessons/support/reading.ts";
import { knobValues } from "../../../tools/book/figures/geometry.ts";
import { inputPart } from "./parts.ts";

const sampleOf = (fragments: string[], most: number) =>
  fc.sample(textOf(fragments, most), { seed: 1, numRuns: 60 });

const PROGRAMS = sampleOf(["if", "kettle", ":\n", ":", "(", " ", "  ", "\t", "\n", "\n  "], 16);
const QUOTED = sampleOf(["a", " ", "#", "'", '"', '"""', "\\", "\n", 'f"', "{", "}"], 12);

const partOf = <K extends Part["kind"]>(parts: Part[], kind: K) =>
  parts.find((part) => part.kind === kind) as Part & { kind: K };
const shapesOf = (parts: Part[]) =>
  parts.flatMap((part) => ("sketch" in part && part.sketch?.shapes) || []);
const textsOf = (parts: Part[], kind: string) =>
  shapesOf(parts).flatMap((shape) => (shape.shape === kind && "text" in shape ? shape.text : []));
const takenIn = (parts: Part[]) => partOf(parts, "machine").arrows.filter((arrow) => arrow.taken);

/** What a track shows under the character at the cursor, which is in the one box. */
function onTrack(parts: Part[], row: number) {
  const shapes = shapesOf(parts);
  const [column] = shapes.flatMap((shape) => (shape.shape === "box" ? shape.at[0] : []));
  const bars = shapes.flatMap((shape) => (shape.shape === "bar" && shape.row === row ? shape : []));
  return bars.find(({ from, to }) => from <= column && column < to)?.text ?? "";
}

function* picturesOf(figure: Figure, inputs: string[], from = 0) {
  for (const input of inputs) {
    for (const knob of knobValues(figure, input).filter((value) => value >= from)) {
      const where = `${JSON.stringify(input)} at ${knob}`;
      yield { input, knob, where, parts: figure.draw(input, knob) };
    }
  }
}

it.each(Object.entries({ cuts, machine, flags, oneRow, marked, cursor, hiding, shapeAndSense }))(
  "%s shows the very text that was typed, so that the reader can type on",
  (_, figure) => {
    for (const input of ["", "a\n", " a\n\n", " a\n".repeat(201), ...PROGRAMS]) {
      expect(inputPart(figure.draw(input, 0), input), JSON.stringify(input)).toBe(0);
    }
  },
);

it("lesson 1 cuts where lex does, and shows no end of a lexeme as a whole one", () => {
  for (const { input, knob, where, parts } of picturesOf(cuts, PROGRAMS, 1)) {
    const lexemes = lex(input.slice(0, knob));
    const isCut = lexemes.at(-1) === lex(input)[lexemes.length - 1];
    expect(textsOf(parts, "words")[0], where).toBe(isCut ? "cut" : "no cut");
    const pieces = textsOf(parts, "code").slice(0, knob < input.length ? -1 : undefined);
    const whole = pieces.filter((piece, nth) => nth > 0 || !piece?.startsWith("…"));
    expect(whole, where).toEqual(lexemes.slice(lexemes.length - whole.length).map(drawn));
  }
});

it("lesson 2's arrows lead from the state before each character to the state after it", () => {
  for (const { input, knob, where, parts } of picturesOf(machine, PROGRAMS, 1)) {
    const states = [lesson2.START, ...drive(input, lesson2.START, lesson2.step)];
    const [before, after] = [knob - 1, knob].map((at) =>
      states[at].indentOn ? "in an indent" : "in code",
    );
    const path = [before, ...takenIn(parts).map(({ to }) => to)];
    expect([...takenIn(parts).map(({ from }) => from), after], where).toEqual(path);
    expect(partOf(parts, "machine").current, where).toBe(after);
    const { count, level } = states[knob];
    expect(textsOf(parts, "words").slice(0, 2), where).toEqual([
      `count ${count}`,
      `level ${level}`,
    ]);
  }
});

it("lesson 3's flag is on just before each space of an indent, above its count and level", () => {
  for (const { input, knob, where, parts } of picturesOf(flags, PROGRAMS, 1)) {
    const { count, level } = [...drive(input, lesson3.start(input), lesson3.step)][knob - 1];
    const isOn = knob < input.length && /(^|\n) +$/.test(input.slice(0, knob + 1));
    const tracks = [2, 3, 4].map((row) => onTrack(parts, row));
    expect(tracks, where).toEqual([isOn ? "on" : "", `${count}`, `${level}`]);
  }
});

it("lesson 5 adds 1 at each newline, and has a verdict where an indent ends", () => {
  for (const { input, knob, where, parts } of picturesOf(oneRow, PROGRAMS, 1)) {
    const [before, after] = [knob, knob + 1].map((end) => judgeIndents(input.slice(0, end)));
    const verdict = after[before.length]?.verdict;
    const sign = verdict ? { good: "✓", bad: "✗" }[verdict] : "";
    const line = input.slice(0, knob).split("\n").length;
    expect([onTrack(parts, 2), onTrack(parts, 3)], where).toEqual([`${line}`, sign]);
  }
});

it("lesson 6 has a note on every indent, and its first fault is firstFault's", () => {
  for (const input of PROGRAMS) {
    const parts = marked.draw(input, 0);
    const notes = Object.entries(partOf(parts, "source").notes ?? {});
    const bad = notes.filter(([, note]) => note.tone === "bad");
    const indents = judgeIndents(input.replaceAll("\t", " ")).length;
    const first = firstFault(input);
    expect(notes).toHaveLength(indents);
    expect(bad.length > 0 ? [+bad[0][0], bad[0][1].text] : null).toEqual(
      first && [first.line, first.fault],
    );
    expect(partOf(parts, "note").text).toContain(`${indents - bad.length} of ${indents}`);
  }
});

it("lesson 7 shows the lexer's fields, and what it peeks", () => {
  for (const { input, knob, where, parts } of picturesOf(cursor, PROGRAMS)) {
    const lexer = new Lexer(input);
    lexer.advanceBy(knob);
    const labels = shapesOf(parts).flatMap((shape) =>
      shape.shape === "words" || shape.shape === "measure" ? shape.text : [],
    );
    expect(labels, where).toEqual([
      `peek() ${JSON.stringify(lexer.peek())}`,
      `peek(1) ${JSON.stringify(lexer.peek(1))}`,
      ...["line", "lineStart", `${lexer.lineStart}`, "offset", `${lexer.offset}`],
    ]);
    expect(onTrack(parts, 4), where).toBe(`${lexer.line}`);
  }
});

describe("lesson 8", () => {
  const noteAt = (input: string, offset: number) => partOf(hiding.draw(input, offset), "note").text;
  const stateAt = (input: string, offset: number) =>
    offset < 0 ? "code" : partOf(hiding.draw(input, offset), "machine").current;

  it("is in a comment on just the characters that stripComments removes", () => {
    for (const input of QUOTED) {
      const kept = [...input].filter((_, offset) => stateAt(input, offset) !== "comment");
      expect(kept.join("")).toBe(stripComments(input));
    }
  });

  it("takes an arrow only on the character that labels it, and closes where skipString does", () => {
    const chars = { "a quote": `"'`, "same quote": `"'`, "#": "#", newline: "\n" };
    let opened = 0;
    for (const { input, knob, where, parts } of picturesOf(hiding, QUOTED)) {
      for (const { from, to, label } of takenIn(parts)) {
        expect(chars[label as keyof typeof chars], where).toContain(input[knob]);
        expect([from, to], where).toEqual([stateAt(input, knob - 1), stateAt(input, knob)]);
        if (label === "a quote") opened = knob;
        if (label !== "same quote") continue;
        const lexer = new Lexer(input);
        lexer.advanceBy(opened);
        expect([skipString(lexer), lexer.offset], where).toEqual([true, knob + 1]);
      }
    }
  });

  it.each([
    ['"a""b"', 3, "This quote starts a string."],
    ['"""a"""', 2, "This quote starts a string."],
    ['"""a"""', 4, "This quote closes the string."],
    ['"a\nb', 2, "That string was never closed."],
    [`f"{a['b']}"`, 5, "The cursor is in an f-string, whose braces hold code."],
  ])("says of %j at %i: %s", (input, offset, text) => {
    expect(noteAt(input, offset)).toBe(text);
  });
});

it("lesson 13 reads and judges a text as scanDate and faultOf do, spaces and all", () => {
  const edge = fc.constantFrom("", "", "", "", "", " ", "\n");
  const number = fc.constantFrom("-0", "-2", "-04", "-13", "-29", "-31", "-100");
  const texts = fc.tuple(edge, fc.constantFrom("0000", "2044", "2100"), number, number, edge);
  for (const input of fc.sample(texts, { seed: 1, numRuns: 300 }).map((it) => it.join(""))) {
    const [parts, date] = [shapeAndSense.draw(input, 0), scanDate(input)];
    const fault = date && faultOf(date);
    const verdict = date === null ? "Unreadable" : fault === null ? "Valid" : `no such ${fault}`;
    expect(partOf(parts, "note").text, JSON.stringify(input)).toContain(verdict);
    expect(textsOf(parts, "box")).toEqual(Object.values(date ?? {}).map(String));
    const hasMonth = date !== null && (fault === null || fault === "day");
    const days = hasMonth ? daysInMonth(date.year, date.month) : undefined;
    expect(partOf(parts, "calendar")?.days).toBe(days);
  }
});
