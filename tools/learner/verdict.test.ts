// Every command gives the same verdict, which is Vitest's.
import { renameSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { findLessons } from "../book/catalogue.ts";
import { readText } from "../book/files.ts";
import { FIRST, MORE, moreSolved, solved } from "../book/testing/practice.ts";
import { practiceWorkbook, type Workbook } from "../book/testing/workbook.ts";
import { vitestVerdict } from "../grader/check.ts";

/** The quick engine accepts this, and Vitest does not. */
const REFUSED = "function help(a?: number, b: number) {}";

async function said({ offside }: Workbook, command: string) {
  const { stdout, stderr } = await offside(command.split(" "));
  return (stdout + stderr).replace(/\s+/g, " ");
}

it("calls nothing done that Vitest refuses", async () => {
  const workbook = practiceWorkbook();
  workbook.write(FIRST, solved + REFUSED);
  expect(await said(workbook, "progress")).toMatch(/1 words syntax error .* 0 of 4 lessons done/);
  expect(await said(workbook, "hint")).toMatch(/^Lesson 1: words \(syntax error\)/);
  expect(await said(workbook, "solution 1")).not.toContain("Another way");
});

it("gives Vitest's verdict on a text that is in no file", async () => {
  const [lesson] = findLessons();
  const solution = readText(lesson.paths.solution);
  expect((await vitestVerdict(lesson, solution))?.status).toBe("done");
  const refused = await vitestVerdict(lesson, solution + REFUSED);
  expect(refused).toMatchObject({ status: "failing", failures: [{ problem: { kind: "syntax" } }] });
});

it("names a half-typed challenge as a syntax error", async () => {
  const workbook = practiceWorkbook();
  workbook.write(MORE, `${moreSolved}export function count(text: string) {\n`);
  for (const command of ["test 2 --challenges", "progress"]) {
    expect(await said(workbook, command)).toMatch(/syntax error.*There is a syntax error/);
  }
});

it("names a merge conflict, and its line", async () => {
  const workbook = practiceWorkbook();
  workbook.write(FIRST, `\n<<<<<<< HEAD\n${solved}=======\n${solved}>>>>>>> theirs\n`);
  for (const command of ["test 1", "progress", "progress --format json"]) {
    const words = await said(workbook, command);
    expect(words).toContain("has a merge conflict");
    expect(words).toContain(`${FIRST}:2`);
  }
});

it.each([
  ["exercises/1 words.ts.txt", "test 1"],
  ["exercises/mine/first.ts", "progress"],
])("names an exercise that was renamed to %s, and offers no reset", async (path, command) => {
  const workbook = practiceWorkbook();
  workbook.write("exercises/mine/a-helper.ts", "export const isGap = 1;");
  renameSync(join(workbook.root, FIRST), join(workbook.root, path));
  const words = await said(workbook, command);
  expect(words).toContain(`renamed to ${path}.`);
  expect(words).not.toContain("reset");
});
