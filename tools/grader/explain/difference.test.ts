import { runInNewContext } from "node:vm";
import { expect, it } from "vitest";
import { compare, partAskedFor } from "./difference.ts";

it.each([
  [["a", "b"], ["a", " "], "[1]", '"b"', '"·"'],
  [["a", "b"], ["a"], "[1]", '"b"', "nothing"],
  [[1], [1, undefined], "[1]", "nothing", "undefined"],
  [[{ a: 1, b: [2] }], [{ a: 1, b: [3] }], "[0].b[0]", "2", "3"],
  [{ a: 1 }, { a: 1, extra: true }, ".extra", "nothing", "true"],
  [{ a: expect.any(Number), b: 0 }, { a: 1, b: -0 }, ".b", "0", "-0"],
  [new Map([["k", 1]]), new Map([["k", 2]]), '.get("k")', "1", "2"],
  [["fire"], ["\ufb01re"], "[0], character 1", '"fire"', '"\ufb01re" (U+FB01)'],
  [["def\\"], ["def"], "[0]", String.raw`"def\\"`, '"def"'],
  ["unexpected indent", "unexpected indent.", "character 18", "the end", '"."'],
])("finds where %j and %j first differ", (wanted, got, at, expected, actual) => {
  expect(compare(wanted, got).difference).toEqual({ at, expected, actual });
});

it("points at nothing within values that differ as wholes", () => {
  expect(compare([1], undefined)).toEqual({
    expected: "[1]",
    actual: "undefined",
    gist: "undefined, but it should be [1]",
  });
});

it("copes with a value that is huge or holds itself", () => {
  const loop: unknown[] = [];
  loop.push(loop);
  expect(compare([1], loop).actual).toBe("[…]");
  expect(compare(null, Array(1e5).fill("x")).actual).toHaveLength(200);
});

it("cuts a long list down to the item that differs", () => {
  const rows = Array.from({ length: 40 }, (_, line) => ({ line }));
  expect(compare(rows, rows.with(30, { line: 0 }))).toMatchObject({
    expected: "[…, { line: 30 }, …]",
    actual: "[…, { line: 0 }, …]",
  });
  expect(compare(rows, rows.slice(0, -1)).actual).toBe("[…, { line: 38 }]");
  expect(compare(rows, [])).toMatchObject({ expected: "[{ line: 0 }, …]", actual: "[]" });
});

it("leaves out the fields that a partial match does not ask about", () => {
  const actual = [{ a: 1, extra: 2 }, { b: 3 }];
  expect(partAskedFor([{ a: 0, missing: 0 }], actual)).toStrictEqual([{ a: 1 }, { b: 3 }]);
});

it.each([
  [true, false, "false, but it should be true"],
  [["a", "b"], ["a"], "1 item, but there should be 2"],
  [[], [1, 2], "2 items, but there should be none"],
  [["a", "b"], ["a", "c"], "the wrong item at [1]"],
  [[{ level: 1 }], [{ level: 2 }], 'the wrong value in "level"'],
  [{ stack: [0, 4] }, { stack: [0] }, 'the wrong value in "stack"'],
  [{ line: 1 }, {}, 'no "line" field'],
  [{}, { line: 1 }, 'an extra "line" field'],
  [{ message: "a".repeat(60) }, null, "null, but it should be an object"],
  ["a".repeat(60), "b".repeat(60), "the wrong text"],
])("puts %j against %j into words", (expected, actual, gist) => {
  expect(compare(expected, actual).gist).toBe(gist);
});

it.each([String.raw`C:\\' + x`, "a\\", `'"`, '"', String.raw`\"'`])(
  "quotes %s as JavaScript",
  (text) => {
    expect(runInNewContext(compare(text, 0).expected)).toBe(text);
  },
);

it("shows a tree down to the place that differs, however deep", () => {
  const tree = (depth: number, leaf: string): object[] => [
    { text: "a statement that comes first", body: [] },
    { text: depth > 0 ? "if a:" : leaf, body: depth > 0 ? tree(depth - 1, leaf) : [] },
  ];
  for (const depth of [1, 3, 6, 50]) {
    const { expected, actual } = compare(tree(depth, "right"), tree(depth, "wrong"));
    expect([expected, actual]).toEqual([
      expect.stringContaining('"right"'),
      expect.stringContaining('"wrong"'),
    ]);
    expect(actual.length).toBeLessThan(300);
  }
});

it("shows a long text where it differs", () => {
  const start = "line\n".repeat(100);
  expect(compare(`${start}right`, `${start}wrong`).actual).toMatch(/^…".*wrong"$/);
});
