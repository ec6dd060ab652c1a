import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { solvedUpTo } from "../book/starter.ts";
import {
  FIRST,
  MORE,
  mistaken,
  moreSolved,
  solved,
  withinWords,
} from "../book/testing/practice.ts";
import { copyWorkbook, practiceWorkbook } from "../book/testing/workbook.ts";

it("announces a step that has no todo of its own, above its first failure", async () => {
  const { read, write, offside } = copyWorkbook();
  const path = "solutions/20-run-a-tree.ts";
  write("exercises/20-run-a-tree.ts", solvedUpTo(read(path), path, 2));
  const { stdout } = await offside(["test", "lesson20"]);
  expect(stdout).toContain("Step 2 passes.\nNext comes step 3: Repeat\n");
});

it("says where to begin an untouched starter, even after a run of its solution", async () => {
  const { offside } = practiceWorkbook();
  const answer = await offside(["test", "--solution", "--challenges"]);
  expect(answer).toMatchObject({ code: 0, stdout: expect.stringMatching(/^Lesson 2.*pass\)\n$/) });
  const { code, stdout, stderr } = await offside(["test", "lesson2"]);
  expect([code, stderr]).toEqual([1, ""]);
  expect(stdout).toMatch(/not started.*Edit +exercises\/02-more\.ts:5\n/s);
  expect(stdout).not.toMatch(/^\s+at /m);
});

it("fits the first failure, its type errors and advice on one screen, or shows all", async () => {
  const { write, offside } = practiceWorkbook();
  write(
    FIRST,
    withinWords('for (let i = 0; i < 50; i++) console.log("seen", i, text.size);', mistaken),
  );
  const { code, stdout } = await offside(["test", "1"]);
  expect(code).toBe(1);
  expect(stdout).toMatch(
    /3 of 5 tests pass.*the last word is kept.*words\("pot.lid"\).*first at \[1\]: expected "lid", got nothing.*seen 49.*Types +Line 7: Property 'size'.*Think +If the type error does not explain it.*What\s+ends\s+the\s+last\s+word\?.*Edit +exercises\/01-words.ts:\d+.*npm run hint -- lesson1/s,
  );
  expect(stdout).not.toContain("two gaps");
  const lines = stdout.trimEnd().split("\n");
  expect(lines.length).toBeLessThanOrEqual(22);
  expect(lines.filter((line) => line.length > 80)).toEqual([]);
  expect((await offside(["test", "1", "--all"])).stdout).toMatch(/seen 0 .*two gaps.*Line 7/s);
});

it("passes a lesson that alone is solved, type errors and all, but not with --mine", async () => {
  const { write, offside } = practiceWorkbook();
  write(MORE, withinWords('const wrong: number = "";', moreSolved));
  write(FIRST, "export const unfinished = ;");
  const alone = await offside(["test", "more"]);
  expect(alone.code).toBe(0);
  expect(alone.stdout).toMatch(/lesson2 shows another way.*--challenges.*npm test -- lesson4/s);
  expect(alone.stdout).not.toContain("Types");
  const mine = await offside(["test", "2", "--mine"]);
  expect(mine.code).toBe(1);
  expect(mine.stdout).toContain(`${FIRST}:1`);
});

it("tests a challenge, and says what to add if it is not begun", async () => {
  const { write, offside } = practiceWorkbook();
  const challenge = () => offside(["test", "2", "--challenges"]);
  expect(await challenge()).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/not begun.*add count to your file/s),
  });
  write(MORE, `${moreSolved}export const count = (text: string) => text.length;`);
  expect((await challenge()).stdout).toMatch(/Expected +2\n +Actual +3.*--challenges --all/s);
  const none = await offside(["test", "1", "--challenges"]);
  expect(none).toMatchObject({ code: 2, stderr: expect.stringContaining("have one: lesson2.") });
});

it("reads exercises however they were saved, in a folder with # in its name", async () => {
  const { write, offside } = practiceWorkbook("C#");
  const windows = (text: string) => `\ufeff${text.replaceAll("\n", "\r\n")}`;
  write(FIRST, windows(solved));
  write(MORE, Buffer.from(windows(moreSolved), "utf16le"));
  write("exercises/03-aside.ts", Buffer.from(solved, "utf16le").swap16());
  const { code, stdout } = await offside(["test", "1", "2", "3", "--mine"]);
  expect(stdout.match(/all \d+ tests pass/g)).toHaveLength(3);
  expect(code).toBe(0);

  const whole = await offside(["test"]);
  expect(whole.stdout).toMatch(/^These are the workbook's own tests.*npm test -- lesson1\n/);
  expect(whole).toMatchObject({ code: 2, stderr: expect.stringContaining("a path with #") });
});

it("says how to get a deleted exercise back, and needs none for --solution", async () => {
  const { root, offside } = practiceWorkbook();
  rmSync(join(root, FIRST));
  const missing = await offside(["test", "1"]);
  expect(missing.code).toBe(1);
  expect(missing.stdout).toMatch(/is missing.*npm\s+run\s+reset\s+--\s+lesson1/s);
  expect((await offside(["test", "1", "--solution"])).code).toBe(0);
});

it("checks a range, or all, and counts what is done", async () => {
  const { write, offside } = practiceWorkbook();
  write(FIRST, solved);
  write(MORE, moreSolved);
  expect(await offside(["test", "1-2"])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("2 of 2 lessons done"),
  });
  expect(await offside(["test", "all"])).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/2 of 4 lessons done.*In lesson3/s),
  });
});

it("lists the lessons for an unknown name", async () => {
  const { code, stdout, stderr } = await practiceWorkbook().offside(["test", "lesson99"]);
  expect([code, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/lesson3 +aside/);
});
