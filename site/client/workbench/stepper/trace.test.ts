import { describe, expect, it } from "vitest";
import type { Frame } from "../../../../lessons/kit.ts";
import { compare } from "./comparison.ts";
import { differences, frameAt, heights, stackChange } from "./trace.ts";

const levels = (...values: number[]): Frame[] =>
  values.map((level, start) => ({ start, end: start + 1, state: { level } }));

describe("differences", () => {
  it("marks unequal values, and frames that only one run has", () => {
    expect(differences(levels(0, 4, 4), levels(0, 2, 4, 4))).toEqual([false, true, false, true]);
  });

  it("looks at the cursor, at stacks, and at keys that only one frame has", () => {
    const frame = { start: 0, end: 1, state: { stack: [0, 4], depth: Number.NaN } };
    const others = [
      structuredClone(frame),
      { ...frame, end: 2 },
      { ...frame, state: { ...frame.state, stack: [0] } },
      { ...frame, state: { ...frame.state, extra: 1 } },
    ];
    expect(differences([frame, frame, frame, frame], others)).toEqual([false, true, true, true]);
  });
});

it("sees a change of stack as pops and then pushes", () => {
  expect(stackChange([0], [0, 4])).toEqual({ kept: [0], popped: [], pushed: [4] });
  expect(stackChange([0, 4, 8], [0, 2])).toEqual({ kept: [0], popped: [4, 8], pushed: [2] });
});

it("finds the frame at an offset, or the nearest", () => {
  const frames = [0, 5].map((start) => ({ start, end: start + 3, state: {} }));
  expect([0, 2, 3, 7, 99].map((offset) => frameAt(frames, offset))).toEqual([0, 0, 1, 1, 1]);
});

it("gives a height to every kind of value", () => {
  expect(heights([0, 2, 4, null, undefined, Number.NaN])).toEqual([0, 0.5, 1, 0, 0, 0]);
  expect(heights([[0], [0, 4]])).toEqual([0.5, 1]);
  expect(heights([true, false])).toEqual([1, 0]);
  expect(heights(["a", "a", "", "b"])).toEqual([1, 0, 0, 1]);
});

it.each([
  [
    [0, 4],
    undefined,
    "On this input, your code agrees with the solution in all that is drawn here.",
  ],
  [[0, 2], 1, "Your code first differs from the solution at offset 1."],
  [[0], 1, "Your code stops early: the solution goes on at offset 1."],
  [[0, 4, 4], 2, "Your code goes on at offset 2, after the solution has stopped."],
])("compares the levels %j with the solution's", (own, index, message) => {
  const ran = (values: number[]) => ({ ok: true as const, value: levels(...values) });
  expect(compare(ran(own), ran([0, 4]), (at) => `offset ${at}`)).toEqual({ index, message });
});
