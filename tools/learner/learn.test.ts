import { renameSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import {
  FIRST,
  MORE,
  mistaken,
  moreSolved,
  solved,
  starter,
  withinWords,
} from "../book/testing/practice.ts";
import { halveTimeLimit, practiceWorkbook } from "../book/testing/workbook.ts";
import { openLoop } from "./loop/testing.ts";

/** Wrapping on, the cursor shown, and the first screen back. */
const RESTORED = "\x1b[?7h\x1b[?25h\x1b[?1049l";

// Windows' console rewrites what a program draws, and has no signals.
describe.skipIf(process.platform === "win32")("in a pseudo-terminal", () => {
  it("red, hint, edit, endless loop, green, next, reset, undo, quit", {
    timeout: 120_000,
  }, async () => {
    const workbook = practiceWorkbook();
    halveTimeLimit(workbook);
    const { root, read, write } = workbook;
    const { press, shows, ended } = openLoop(root);
    await shows(/0 of \d+ lessons done.*Lesson 1.*not started.*Goal.*Edit +exercises\/01/s);
    press("t");
    await shows(
      /^(?!.*(?:no word|each side)).*\[pot\] \[lid\].*Press 1-2.*\[1\] three.*\[2\] two/s,
    );
    press("91");
    await shows(/^(?!.*each side).*✗ \[1\] three.*Not quite\. A gap is no word/s);
    press("2");
    await shows(/✓ \[2\] two.*Right\. One stands on each side/s);
    press("  ");
    await shows(/── 21-\d+ of/);
    press("h");
    await shows("Hint 1 of 3 for step 1");
    press("t");
    await shows(/── 21-\d+ of/);
    press("h");
    await shows("Hint 2 of 3 for step 1");

    write(FIRST, withinWords("const x = ;"));
    await shows("There is a syntax error");
    write("exercises/saving.tmp", withinWords("text.size;", mistaken));
    renameSync(join(root, "exercises/saving.tmp"), join(root, FIRST));
    await shows(
      /3 of 5 tests pass.*last word is kept.*Line 7: Property 'size'.*Think +If the type error does not explain it.*What\s+ends/s,
    );
    press("a");
    await shows("once your own passes");
    write(FIRST, withinWords("for (;;);"));
    await shows("did not finish");
    write(FIRST, solved);
    await shows(/1 of \d+ lessons done.*all 5 tests pass.*Press n for Lesson 2/s);
    press("a");
    await shows("Match the words instead.");
    press("r");
    await shows(/word\s+─+\s+pot/);

    press("n");
    await shows(/Lesson 2: .*not started/);
    press("l1\r");
    await shows(/Lesson 1: .*all 5 tests pass/);
    press("xn");
    press("x");
    await shows("with its starter?");
    expect(read(FIRST)).toBe(solved);
    press("y");
    await shows(/not started.*Your work is in \.offside/s);
    expect(read(FIRST)).toBe(starter);
    press("u");
    await shows(/all 5 tests pass.*Your work is back/s);
    expect(read(FIRST)).toBe(solved);

    press("q");
    const { code, output } = await ended;
    expect(code).toBe(0);
    expect(output).toContain(`${RESTORED}You stopped at lesson1`);
    const colours = output.split("\x1b").filter((part) => /^\[[\d;]*m/.test(part));
    expect(colours, "colours under NO_COLOR").toEqual([]);
  });

  it("sees a save to a file that the exercise imports, and lets Vitest have the last word", async () => {
    const { root, write } = practiceWorkbook();
    const source = `import { GAP } from "./parts/gap.ts";\n${solved.replace('=== " "', "=== GAP")}`;
    write(FIRST, source);
    const { shows } = openLoop(root, ["1"]);
    await shows("no test could run");
    write("exercises/parts/gap.ts", 'export const GAP = " ";');
    await shows("all 5 tests pass");
    write("exercises/parts/gap.ts", 'export const GAP = "-";');
    await shows("4 of 5 tests pass");
    write(
      "exercises/parts/gap.ts",
      'namespace N { export const g = " "; } export const GAP = N.g;',
    );
    await shows(/all 5 tests pass.*gap\.ts uses a namespace/s);
    write(FIRST, `${solved}function wrong(first?: number, second: number) {}`);
    await shows(/syntax error.*required parameter.*Vitest's result/s);
  });

  it("never calls a lesson done that only the quick engine passes", async () => {
    const { root, write } = practiceWorkbook();
    write(FIRST, `${solved}function help(a?: number, b: number) {}`);
    const { press, shows, ended } = openLoop(root);
    await shows(/Lesson 2.*Vitest does not agree .* lesson1/s);
    press("l1\r");
    await shows(/Lesson 1.*syntax error.*required parameter/s);
    press("q");
    expect((await ended).output).not.toMatch(/is done|1 of 4 lessons|all 5 tests pass/);
  });

  it("opens at the first unfinished lesson, polls, and restores the screen on a signal", async () => {
    const { root, write } = practiceWorkbook();
    write(FIRST, solved);
    const { shows, kill, ended } = openLoop(root, ["--poll"]);
    await shows(/Lesson 2: .*not started/);
    write(MORE, moreSolved);
    await shows(/2 of 4 lessons done.*Press n for Lesson 4.*lesson2 --challenges/s);
    kill("SIGTERM");
    const { code, output } = await ended;
    expect([code, output.endsWith(RESTORED)]).toEqual([143, true]);
  });
});

it("says what to do where there is no terminal", async () => {
  const { code, stderr } = await practiceWorkbook().offside(["learn"]);
  expect(code).toBe(2);
  expect(stderr).toContain("npm test -- lesson1");
});
