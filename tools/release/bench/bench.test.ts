import { describe, expect, it } from "vitest";
import { median, sideBySide } from "./measure.ts";
import { timeNode } from "./processes.ts";
import { formatRatio, type Ratio } from "./result.ts";

describe("the benchmark's instruments", () => {
  it("take the middle sample, by value", () => {
    expect([median([100, 9, 20]), median([4, 1, 2, 30])]).toEqual([20, 3]);
  });

  it("let the trials take turns, and leave out the first round", async () => {
    let clock = 0;
    const tick = async () => clock++;
    expect(await sideBySide(3, tick, tick)).toEqual([4, 5]);
  });

  it.each<[number, Ratio["target"], RegExp]>([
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

  it("do not take silence for a verdict", async () => {
    const script = ["--print", '"All pass"'];
    expect(await timeNode(script, { until: "All pass" })).toBeGreaterThan(0);
    await expect(timeNode(script, { until: "Done" })).rejects.toThrow('never printed "Done"');
  });
});
