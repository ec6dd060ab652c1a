import { describe, expect, it } from "vitest";
import { check } from "../../../library/index.ts";
import { median, sideBySide, warmSideBySide } from "./measure.ts";
import { peakOfNode, timeNode } from "./processes.ts";
import { formatRatio, type Target } from "./result.ts";
import { manyErrors, SHAPES } from "./shapes.ts";

describe("the benchmark's instruments", () => {
  it("take the middle sample, by value", () => {
    expect([median([100, 9, 20]), median([4, 1, 2, 30])]).toEqual([20, 3]);
  });

  it("let the trials take turns, and can leave out a first round", async () => {
    let clock = 0;
    const trials = { a: () => clock++, b: () => clock++ };
    expect(await sideBySide(3, trials)).toEqual({ a: 2, b: 3 });
    expect(await warmSideBySide(1, trials)).toEqual({ a: 8, b: 9 });
  });

  it.each<[number, Target, RegExp]>([
    [30, { atMost: 1.5 }, /= 1\.50 +at most 1\.5 +met$/],
    [31, { atMost: 1.5 }, /MISSED$/],
    [31, { atLeast: 2 }, /at least 2 +MISSED$/],
    [Number.NaN, { atMost: 2 }, /MISSED$/],
  ])("judge %d over 20 against %j", (first, target, line) => {
    expect(formatRatio({ label: "a / b", of: [first, 20], unit: "ms", target })).toMatch(line);
  });

  it("do not take a crash for a quick run", async () => {
    await expect(timeNode(["--eval", "process.exit(3)"])).rejects.toThrow("ended with 3");
  });

  it("see the memory that a script holds", async () => {
    expect(await peakOfNode(["--eval", "Buffer.alloc(200 * 2 ** 20, 1)"])).toBeGreaterThan(200);
  });
});

describe("the benchmark's inputs", () => {
  it.each(Object.keys(SHAPES))("grow tenfold: %s", (name) => {
    expect(SHAPES[name](200_000).length / SHAPES[name](20_000).length).toBeCloseTo(10, 0);
  });

  it("hold errors where they claim to, and only there", () => {
    expect(check(manyErrors(100_000)).length).toBeGreaterThan(2000);
    for (const name of Object.keys(SHAPES).filter((name) => !/^deep|errors/.test(name))) {
      expect(check(SHAPES[name](2000)), name).toEqual([]);
    }
  });
});
