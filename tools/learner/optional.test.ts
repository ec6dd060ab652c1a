import { expect, it } from "vitest";
import { halfSolved, LAST, mistaken, solved } from "../book/testing/practice.ts";
import { practiceWorkbook } from "../book/testing/workbook.ts";
import { openLoop } from "./loop/testing.ts";

it("calls a lesson done without its optional step, which it offers", async () => {
  const { write, offside } = practiceWorkbook();
  write(LAST, mistaken);
  const plain = await offside(["test", "4"]);
  expect(plain.code).toBe(0);
  expect(plain.stdout).toMatch(/all 2 tests pass.*is done.*○ Step 2 \(optional\).*--optional/s);
  expect(plain.stdout).not.toContain("✗");
  expect((await offside(["progress"])).stdout).toMatch(/ 4 .* done, 0 of 1 optional/);

  const counted = await offside(["test", "4", "--optional"]);
  expect(counted.code).toBe(1);
  expect(counted.stdout).toMatch(/3 of 5 tests pass.*is done.*✗ Step 2.*Think +What ends/s);
  write(LAST, solved);
  expect(await offside(["test", "4", "--optional"])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("✓ Step 2 (optional)"),
  });
});

it("has hints for an optional step, and for any step that is named", async () => {
  const { write, offside } = practiceWorkbook();
  write(LAST, halfSolved);
  expect((await offside(["hint", "4"])).stdout).toContain("Hint 1 of 3 for step 2 (optional)");
  expect((await offside(["hint", "4", "--step", "1"])).stdout).toContain("for step 1:");
  expect(await offside(["hint", "4", "--step", "3"])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("from 1 to 2"),
  });
});

it.skipIf(process.platform === "win32")("turns to it in the loop when asked", async () => {
  const { root, write } = practiceWorkbook();
  write(LAST, halfSolved);
  const { press, shows } = openLoop(root, ["4"]);
  await shows(/all 2 tests pass.*This lesson is done.*○ Step 2.*Press o/s);
  press("o");
  await shows("Next comes step 2");
  write(LAST, mistaken);
  await shows(/all 2 tests pass.*is optional.*✗ Step 2.*Think/s);
  write(LAST, solved);
  await shows("✓ Step 2 (optional)");
});
