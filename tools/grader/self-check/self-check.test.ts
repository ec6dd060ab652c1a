// One lesson alone: npx vitest run self-check -t "lesson3 "
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { findLessons, readLesson } from "../../book/catalogue.ts";
import { ROOT, readText } from "../../book/files.ts";
import { copyWorkbook } from "../../book/testing/workbook.ts";
import { Sandbox } from "../sandbox/sandbox.ts";
import { CHECKS } from "./index.ts";

const sandbox = new Sandbox();
afterAll(() => sandbox.close());

const folders = readdirSync(join(ROOT, "lessons")).filter((name) => /^\d+-/.test(name));

for (const folder of folders) {
  describe(`lesson${Number.parseInt(folder, 10)}`, () => {
    it("has all its parts", () => {
      expect(readLesson(folder).steps).not.toEqual([]);
    });

    for (const [claim, check] of Object.entries(CHECKS)) {
      it(claim, async () => {
        expect(await check({ lesson: readLesson(folder), sandbox })).toEqual([]);
      });
    }
  });
}

describe("the self-check refuses", () => {
  const lesson = readLesson(folders[0]);
  const { solution, tests, mistakes, run, text, answers } = lesson.paths;
  const edit = (path: string, find: string | RegExp, replace: string) => ({
    [path]: readText(path).replace(find, replace),
  });
  const listing = (find: string, replace: string) => ({
    [mistakes]: `export const mistakes = [${JSON.stringify({ name: "slip", find, replace })}];`,
  });
  const extraTest = (step: number) => ({
    [tests]: `${readText(tests)}describe("step ${step}: more", () => it("is free", () => {}));`,
  });
  const passes = "the solution passes every step's tests";
  const caught = "every listed mistake is caught";

  const cases: [string, keyof typeof CHECKS, Record<string, string>, string][] = [
    ["a wrong solution", passes, edit(solution, '"word";', '"word";\nnope;'), "nope"],
    ["a skipped test", passes, edit(tests, "it(", "it.skip("), "1 skipped"],
    ["a starter that passes a test", "the starter fails, as not started", extraTest(3), "1 of"],
    ["a step with no tests", passes, edit(tests, "step 2:", "step 1:"), "grouped as [1,3]"],
    [
      "a test that passes before its step",
      "each step turns its own tests green, and no others",
      extraTest(3),
      'after step 1, "is free" of step 3 has passed',
    ],
    ["too few mistakes", caught, listing("charAt", "at"), "fewer than 3"],
    ["a mistake that passes", caught, listing("i++", "i += 1"), '"slip" is not caught'],
    ["a mistake that does not parse", caught, listing("i++", "i +"), "does not compile"],
    ["a mistake with an unknown name", caught, listing("i++", "j++"), "does not compile"],
    ["a mistake that fits nowhere", caught, listing("no such text", ""), "occurs 0 times"],
    [
      "a frame beyond the sample",
      "the runnable step works on the sample",
      edit(run, "let end = 0", "let end = 1"),
      "outside the sample",
    ],
    ["a mistake with no advice", caught, listing("i++", "i += 2"), "no question as its advice"],
    [
      "another way that is wrong",
      "its other way passes too",
      { [answers.replace(/md$/, "ts")]: "export const lex = () => [];" },
      "with lex of",
    ],
    [
      "a text with no question",
      "it has questions, a figure and answers",
      { [text]: "# Plain" },
      "0 questions",
    ],
    [
      "an example that no test has",
      "every example is also a test",
      { [text]: '<!-- calls -->\n```ts\nlex("never tried");\n```' },
      'lex("never tried")',
    ],
  ];

  it.each(cases)("%s", async (_, check, overrides, fault) => {
    expect((await CHECKS[check]({ lesson, sandbox, overrides })).join("\n")).toContain(fault);
  });

  it("a missing part", () => {
    const { root } = copyWorkbook();
    rmSync(join(root, lesson.paths.hints));
    expect(() => findLessons(root)).toThrow(`lacks a part: ${lesson.paths.hints}`);
  });
});
