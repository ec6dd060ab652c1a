// The whole exam takes a minute, so .ci/run sits that. These take a few of its files.
import { afterAll, beforeEach, describe, expect, it, vi } from "vitest";
import recorded from "../../../lessons/support/agreement.json" with { type: "json" };
import { readText } from "../../book/files.ts";
import { copyWorkbook } from "../../book/testing/workbook.ts";
import { standardLibrary } from "../../cpython/library.ts";
import { pyodide, python } from "../../cpython/testing.ts";
import { Sandbox } from "../../grader/sandbox/sandbox.ts";
import { type Ask, askReference, askWith } from "./ask.ts";
import { examine } from "./examine.ts";
import { formatDisagreement, formatFigures } from "./report.ts";

const whole = standardLibrary(pyodide);
const library = whole
  .filter(({ source }) => source.length > 2000 && source.length < 4000)
  .slice(0, 12);

beforeEach(() => void vi.spyOn(console, "error").mockImplementation(() => undefined));

const sandbox = new Sandbox();
afterAll(() => sandbox.close());

const scoreExams = (ask: Ask, lessons: number[]) =>
  examine({ library, python, ask, count: 20, examines: (lesson) => lessons.includes(lesson) });

/** A learner whose lesson is the solution, but for one export, which wraps the real one. */
function learner(folder: string, name: string, wrapper: string) {
  const path = `solutions/${folder}.ts`;
  const source = readText(path).replace(`export function ${name}(`, "function real(");
  return askWith(sandbox, { [path]: `${source}export const ${name} = ${wrapper};` });
}

it("the reference agrees on every file, and improves from the first stage to the last", async () => {
  const { figures, example } = await scoreExams(askReference, [5, 11, 12, 16, 17, 18]);
  expect(example).toBeUndefined();
  expect(figures.exams.map(({ agree }) => agree)).toEqual([
    12,
    20,
    expect.any(Number),
    20,
    12,
    12,
    12,
  ]);
  expect(figures.stages[0].spoiled).toBeLessThan(15);
  expect(figures.stages.at(-1)).toMatchObject({ valid: 12, spoiled: 20 });
  for (const { task, right, left, wrong } of figures.repairs) {
    const isPlainFix = task.startsWith("Mend") && !task.endsWith("guessing");
    expect([isPlainFix ? wrong === 0 : right > 12, right + left + wrong]).toEqual([true, 20]);
  }
});

describe("a faulty lesson is caught, and its file cut down to a few lines", () => {
  it.each([
    [
      10,
      "10-indent-stack",
      "measure",
      '(indent) => real(indent.replaceAll("\\t", "        "))',
      "TabError",
    ],
    [
      11,
      "11-function-boundaries",
      "findDefinitions",
      "(text) => real(text).filter((each) => !each.depth)",
      "is missing",
    ],
    [
      12,
      "12-check-real-code",
      "firstError",
      '(text) => text.includes("class ") ? text.oops() : real(text)',
      "it threw",
    ],
    [
      16,
      "16-indent-and-dedent",
      "tokenize",
      '(text) => [...real(text)].filter((each) => each.type !== "DEDENT")',
      "DEDENT",
    ],
    [
      17,
      "17-a-tree-of-blocks",
      "reindent",
      '(text, unit) => real(text, unit).replaceAll("None", "0")',
      "another syntax tree",
    ],
  ])("lesson %i", async (lesson, folder, name, wrapper, words) => {
    const { figures, example } = await scoreExams(learner(folder, name, wrapper), [lesson]);
    expect(figures.exams.some(({ agree, of }) => agree < of)).toBe(true);
    expect(example?.source.trimEnd().split("\n").length).toBeLessThanOrEqual(5);
    expect(example && formatDisagreement(example, "Yours")).toContain(words);
  });
});

it("--mine says so when nothing is written yet", async () => {
  const { code, stderr } = await copyWorkbook().offside(["agreement", "--mine"]);
  expect([code, stderr]).toEqual([2, expect.stringContaining("nothing of yours")]);
});

it("the manual quotes the recorded figures, which are of this library", () => {
  expect(recorded).toMatchObject({ python: python.version, valid: whole.length });
  expect(readText("docs/agreement.md")).toContain(formatFigures(recorded));
});

it("two texts have the same tree only if they mean the same", () => {
  const tree = python.treeOf("if a:\n  b\n  c\n");
  expect(python.treeOf("if a:\n\tb\n\n\tc  # so\n")).toBe(tree);
  expect(python.treeOf("if a:\n  b\nc\n")).not.toBe(tree);
  expect(python.treeOf("'''a\n b'''")).not.toBe(python.treeOf("'''a\n  b'''"));
});
