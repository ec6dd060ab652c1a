import { expect, it } from "vitest";
import { copyWorkbook, halveTimeLimit } from "../book/testing/workbook.ts";

/** Lesson 10 is finished, but does `what` on an indent that its tests never try. */
function checkWithQuirk(what: string, { read, write, offside } = copyWorkbook()) {
  const quirk = `$&  if ($1.length === 777) { ${what} }\n`;
  const source = read("solutions/10-indent-stack.ts").replace(
    /function measure\((\w+).*\{\n/,
    quirk,
  );
  const helpers = `
function dive(depth: number): number { return depth === 0 ? 0 : 1 + dive(depth - 1); }`;
  write("exercises/10-indent-stack.ts", source + helpers);
  return offside(["check", "--mine", "-"], `if a:\n${" ".repeat(777)}b\n`);
}

it("runs the finished lessons, and names no lesson that is never called", async () => {
  const { code, stdout, stderr } = await checkWithQuirk("return MARGIN;");
  expect([code, stdout]).toEqual([1, expect.stringContaining("expected an indented block")]);
  expect(stderr).toContain("Running your code for: lesson10.\n");
  expect(stderr).toMatch(/Not passing yet.*: lesson7, .*lesson9, lesson12/);
  expect(stderr).not.toMatch(/lesson(?:[1-6]|11)\b/);
});

it("runs Part I's lessons under the article's rule", async () => {
  const { read, write, offside } = copyWorkbook();
  write("exercises/06-tabs.ts", read("solutions/06-tabs.ts"));
  const { code, stderr } = await offside(["check", "--mine", "--rule", "article", "-"], "a\n");
  expect(stderr).toMatch(/your code for: lesson6\.\nNot passing yet.*: lesson1, .*lesson5\.\n/);
  expect(code).toBe(0);
});

it("takes a function that is not begun from the solution, and says so", async () => {
  const { read, write, offside } = copyWorkbook();
  const path = "exercises/07-lexer-class.ts";
  write(path, read(path).replace("todo(1);", "return this.offset >= this.source.length;"));
  const { code, stderr } = await offside(["check", "--mine", "-"], "if a:\n  b\n");
  expect(stderr).toMatch(
    /your code for: lesson7\.\n.*from the solution: Lexer\.peek, .* of lesson7/,
  );
  expect(code).toBe(0);
});

it("says where the learner's code threw", async () => {
  const { code, stderr } = await checkWithQuirk('throw new Error("too wide");');
  expect(stderr).toMatch(/<stdin>.*\n.*too wide\n.*exercises\/10-indent-stack\.ts:\d+\n$/);
  expect(code).toBe(2);
});

it("stops code that loops, and names its lesson", async () => {
  const workbook = copyWorkbook();
  halveTimeLimit(workbook);
  const { code, stderr } = await checkWithQuirk("for (;;);", workbook);
  expect(stderr).toContain("with your code for lesson10. Your code did not finish");
  expect(code).toBe(2);
});

it("names a recursion that is too deep, and does not call it endless", async () => {
  const { code, stderr } = await checkWithQuirk("dive(1e6);");
  expect(stderr).toContain("one call deeper for each piece of a long input");
  expect(stderr).toMatch(/Look at: exercises\/10-indent-stack\.ts:\d+/);
  expect(code).toBe(2);
});
