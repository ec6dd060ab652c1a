import { describe, expect, it } from "vitest";
import { copyWorkbook } from "../../../tools/book/testing/workbook.ts";
import { lessonAddress } from "../../generator/addresses.ts";
import { sidewaysScroll, visit } from "../../testing/browser.ts";
import {
  compareCode,
  editor,
  lessons,
  lexWith,
  openEditor,
  press,
  runTests,
  solutionOf,
  writeCode,
} from "../../testing/workbench.ts";

const [first, second] = lessons;
const counts = (report: string) => /(?:all|\d+ of) \d+ tests pass/.exec(report.toLowerCase())?.[0];

describe.each(lessons)("$id", (lesson) => {
  it("is red, then green, with the terminal's counts, and steps through its sample", async () => {
    const workbook = copyWorkbook();
    const red = await workbook.offside(["test", lesson.id]);
    const green = await workbook.offside(["test", lesson.id, "--solution"]);
    expect([red.code, green.code]).toEqual([1, 0]);
    expect(counts(red.stdout)).toMatch(/^\d+ of/);
    expect(counts(green.stdout)).toMatch(/^all/);
    for (const from of ["http", "file"] as const) {
      const page = await openEditor(lesson, { from });
      expect(counts(await runTests(page))).toBe(counts(red.stdout));
      expect(await compareCode(page, solutionOf(lesson))).toContain("agree");
      expect(await page.locator(".wb-slot").count()).toBeGreaterThan(0);
      expect(counts(await runTests(page))).toBe(counts(green.stdout));
    }
  });
});

describe("a run", () => {
  it("starts on Ctrl+Enter, adds no line, and leads to the next lesson", async () => {
    const page = await openEditor(first);
    await writeCode(page, solutionOf(first));
    await editor(page).press("ControlOrMeta+Enter");
    const next = page.locator(".wb-report").getByRole("link", { name: "Next" });
    await next.waitFor();
    expect(await page.locator(".wb-stale").count()).toBe(0);
    await next.click();
    await page.waitForURL(`**/${lessonAddress(second)}`);
  });

  it("explains a wrong answer, shows prints as text, and opens one hint at a time", async () => {
    const page = await openEditor(first);
    await writeCode(page, lexWith('console.log("<img src=x>"); return [source];').source);
    const report = await runTests(page);
    expect(report).toMatch(/Step \d.*Input.*Expected.*Actual.*<img src=x>/s);
    const step = Number(/in step (\d)/.exec(report)?.[1]);
    const footer = page.locator(".step-footer").nth(step - 1);
    for (const opened of [1, 2]) {
      await press(page, `Hint for step ${step}`);
      expect(await footer.locator("[open]").count()).toBe(opened);
    }
  });

  it.each([
    ["a syntax error", "const = 1;", "syntax error"],
    ["a name declared twice", "let a; let a;", "already been declared"],
    ["a brace that is never closed", "  if (source) {", "never closed"],
    ["a thrown error", "null.length;", "TypeError"],
    ["an endless loop", "while (true) {}", "did not finish"],
    ["a loop that prints for ever", 'for (;;) console.log("again");', "did not finish"],
    ["a loop that fills memory", "for (const a = []; ; ) a.push(Array(1e6).fill(0.5));", "stopped"],
  ])("names the line of %s, and the next run works", async (_, code, words) => {
    const page = await openEditor(first);
    const { source, line } = lexWith(code);
    await writeCode(page, source);
    const report = await runTests(page);
    expect(report).toContain(words);
    expect(report).toContain(`Go to line ${line}`);
    await writeCode(page, solutionOf(first));
    expect(counts(await runTests(page))).toMatch(/^all/);
  });

  it("stops code that hangs outside any loop, and the page answers meanwhile", async () => {
    const page = await openEditor(first);
    await writeCode(page, lexWith('/(a+)+b/.test("a".repeat(60));').source);
    await press(page, "Run tests");
    await press(page, "Step forward");
    expect(await page.locator(".wb-position").innerText()).toContain("2 of");
    expect(await page.locator(".wb-report").getAttribute("aria-busy")).toBe("true");
    expect(await page.locator('.wb-report[aria-busy="false"]').innerText()).toContain("not finish");
  });
});

it.each([320, 360, 768, 1056, 1216])(
  "the editor's button covers no text at %i px",
  async (width) => {
    const page = await visit(lessonAddress(first), { viewport: { width, height: 640 } });
    if (width > 960) await press(page, "Close");
    await page.evaluate(() => scrollTo(0, 400));
    const [button, masthead, text] = await page
      .locator(".masthead, .wb-shortcut, article")
      .evaluateAll(([bar, ...rest]) =>
        [rest[0], bar, rest[1]].map((it) => it.getBoundingClientRect().toJSON()),
      );
    expect(button.width).toBeGreaterThan(0);
    expect(button.bottom <= masthead.bottom || button.left >= text.right).toBe(true);
    expect(await sidewaysScroll(page)).toBe(0);
  },
);
