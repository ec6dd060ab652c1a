// The property test: on generated and spoiled programs, Offside says what real CPython says.
import { describe, expect, it } from "vitest";
import { check, outline } from "../../library/index.ts";
import { firstError } from "../../solutions/12-check-real-code.ts";
import { type Analyser, asJudge } from "./compare.ts";
import { generateProgram } from "./programs/programs.ts";
import { findDisagreement } from "./search.ts";
import { pyodide, python } from "./testing.ts";

const FIRST_SEED = Number(process.env.OFFSIDE_SEED ?? 0);
const PROGRAMS = Number(process.env.OFFSIDE_PROGRAMS ?? 4000);
const seeds = Array.from({ length: PROGRAMS }, (_, index) => FIRST_SEED + index);

async function firstDisagreement(analyser: Analyser) {
  const found = await findDisagreement({
    python: async (sources) => sources.map(python.verdictOf),
    analyser: asJudge(analyser),
    sameWords: true,
    firstSeed: FIRST_SEED,
    limit: PROGRAMS,
  });
  return found && { seed: FIRST_SEED + found.tried - 1, ...found };
}

describe("on generated programs", { timeout: 60_000 + PROGRAMS * 10 }, () => {
  it("check's first diagnostic is CPython's", async () => {
    expect(await firstDisagreement((source) => check(source)[0] ?? null)).toBeNull();
  });

  it("lesson 12's first error is CPython's", async () => {
    expect(await firstDisagreement(firstError)).toBeNull();
  });

  it("the outline is ast's", () => {
    let definitions = 0;
    for (const source of seeds.map(generateProgram)) {
      const expected = python.outlineOf(source);
      if (expected !== null) expect(outline(source), JSON.stringify(source)).toEqual(expected);
      definitions += expected?.length ?? 0;
    }
    expect(definitions).toBeGreaterThan(PROGRAMS / 4);
  });

  it("CPython gives every one of its indentation errors, and mostly a verdict to compare", () => {
    const verdicts = seeds.map((seed) => python.verdictOf(generateProgram(seed)));
    const messages = [...new Set(verdicts.map((verdict) => verdict?.message))].join("\n");
    const headers = "if elif else for while with try except except* finally match case".split(" ");
    for (const part of [
      ...headers.map((keyword) => `block after '${keyword}' statement`),
      "block after function definition",
      "block after class definition",
      "unexpected indent",
      "unexpected unindent",
      "unindent does not match",
      "too many levels",
      "inconsistent use of tabs",
    ]) {
      expect(messages).toContain(part);
    }
    const unjudged = verdicts.filter((verdict) => verdict?.kind === "SyntaxError");
    expect(unjudged.length).toBeLessThan(PROGRAMS / 5);
  });

  it("a faulty analyser is caught, and its program shrunk to a few lines", async () => {
    const found = await firstDisagreement((source) =>
      firstError(source.replaceAll("\t", " ".repeat(8))),
    );
    expect(found?.source).toContain("\t");
    expect(found?.source.trimEnd().split("\n").length).toBeLessThanOrEqual(5);
  });

  it("an analyser that throws is caught too", async () => {
    const found = await firstDisagreement((source) => {
      if (source.includes("@")) throw new Error("no decorators");
      return firstError(source);
    });
    expect(found?.analyser?.message).toBe("Error: no decorators");
    expect(found?.source.length).toBeLessThan(30);
  });
});

describe("asking CPython", () => {
  it("parses the text and never runs it", () => {
    expect(python.verdictOf("import sys\nsys.offside = 1\n")).toBeNull();
    expect(pyodide.runPython("import sys; hasattr(sys, 'offside')")).toBe(false);
  });

  it("ignores a byte-order mark", () => {
    expect(python.verdictOf("\ufeffa\n b\n")).toEqual({
      kind: "IndentationError",
      line: 2,
      message: "unexpected indent",
    });
  });

  it.each(["a\0", "'\ud800'", "(".repeat(500)])("survives text that is no program: %#", (text) => {
    expect(python.verdictOf(text)?.kind).toMatch(/Error$/);
    expect(python.outlineOf(text)).toBeNull();
  });
});
