import type { Page } from "playwright-core";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import type { Lesson } from "../../../tools/book/catalogue.ts";
import { copyWorkbook } from "../../../tools/book/testing/workbook.ts";
import { lessonAddress } from "../../generator/addresses.ts";
import { preview } from "../../server/preview.ts";
import { visit } from "../../testing/browser.ts";
import {
  codeIn,
  editor,
  lessons,
  openEditor,
  press,
  reachEditor,
  runTests,
  solutionOf,
  writeCode,
  writtenUpTo,
} from "../../testing/workbench.ts";

const [first] = lessons;
const PHONE = { width: 360, height: 640 };
/** A laptop's window at 200%. */
const ZOOMED = { width: 640, height: 400 };

const report = (page: Page) => page.locator('.wb-report[aria-busy="false"]').innerText();
const selected = (page: Page) => page.evaluate(() => String(getSelection()));
const ticked = (page: Page, where: string) => page.locator(`${where} .wb-tick-done`).count();
const focused = (page: Page) =>
  page.evaluate(
    () => document.activeElement?.ariaLabel ?? document.activeElement?.textContent ?? "",
  );

/** Whether a point just inside the element's top shows that element, and nothing that covers it. */
const inSight = (page: Page, selector: string) =>
  page
    .locator(selector)
    .first()
    .evaluate((element) => {
      const { left, top } = element.getBoundingClientRect();
      return element.contains(document.elementFromPoint(left + 8, top + 8));
    });

async function tabTo(page: Page, name: RegExp) {
  for (let presses = 0; !name.test(await focused(page)); presses++) {
    expect(presses).toBeLessThan(120);
    await page.keyboard.press("Tab");
  }
  await page.keyboard.press("Enter");
}

async function doLessonOne(page: Page) {
  const answers = Array.from(
    solutionOf(first).matchAll(/\/\/ Step \d.*\n([\s\S]*?)\/\/ #endregion/g),
    ([, code]) => code.trim(),
  );
  await tabTo(page, /^Start with lesson 1$/);
  await editor(page).waitFor();
  await tabTo(page, /^Write step 1/);
  for (const [at, answer] of answers.entries()) {
    await expect.poll(() => selected(page)).toBe(`todo(${at + 1});`);
    await page.keyboard.insertText(answer);
    await page.keyboard.press("ControlOrMeta+S");
    await expect.poll(() => report(page)).toContain(`Step ${at + 1} passes`);
    expect(await report(page)).not.toMatch(/Expected|not written| of \d+ tests/);
    expect([await ticked(page, "h2"), await ticked(page, ".sections")]).toEqual([at + 1, at + 1]);
    await page.keyboard.press("Escape");
    if (at + 1 < answers.length) await tabTo(page, /^Next: step/);
  }
  expect(await report(page)).toContain("Lesson 1 is done");
  await tabTo(page, /^Next: lesson 2/);
  await page.waitForURL(`**/${lessonAddress(lessons[1])}`);
  await tabTo(page, /^Offside$/);
  await page.getByRole("link", { name: "Continue: lesson 2" }).waitFor();
}

describe("by keyboard alone, lesson 1 goes from the home page to done", () => {
  it("from file://", async () => {
    await doLessonOne(await visit("index.html", { from: "file" }));
  });

  it("under npm start, where the terminal agrees, and its own work is ticked", async () => {
    const workbook = copyWorkbook();
    const server = await preview({ root: workbook.root, port: 0, report: vi.fn() });
    onTestFinished(server.close);
    const page = await visit(server.url);
    await doLessonOne(page);
    expect((await workbook.offside(["test", first.id])).code).toBe(0);
    workbook.write(lessons[1].paths.exercise, writtenUpTo(lessons[1], 2));
    await page.getByRole("link", { name: "Continue: lesson 2, step 3" }).click();
    await editor(page).waitFor();
    expect(await runTests(page)).toContain("Step 2 passes");
    workbook.write(lessons[1].paths.exercise, solutionOf(lessons[1]));
    await expect.poll(() => report(page)).toContain("Lesson 2 is done");
  });
});

describe("a reader who comes back", () => {
  it("continues at their step, with their ticks and their answers", async () => {
    const page = await openEditor(first);
    await page.locator(".choice.right summary").first().click();
    await writeCode(page, writtenUpTo(first, 1));
    await runTests(page);
    await page.getByRole("link", { name: "Offside" }).click();
    await page.getByRole("link", { name: "Continue: lesson 1, step 2" }).click();
    await editor(page).waitFor();
    expect(await inSight(page, "#Step2 + h2")).toBe(true);
    expect(await page.locator(".wb-steps [aria-current]").innerText()).toBe("2");
    expect([await ticked(page, "h2"), await page.locator(".choice[open]").count()]).toEqual([1, 1]);
  });

  it("has no ticks from before a reset", async () => {
    const page = await openEditor(first);
    await writeCode(page, solutionOf(first));
    await runTests(page);
    await press(page, "Reset");
    await writeCode(page, "// afresh");
    expect(await ticked(page, "body")).toBe(0);
  });

  it("keeps done through a harmless edit, and loses it to a harmful one", async () => {
    const page = await openEditor(first);
    const tick = page.locator(`.sidebar [data-lesson="${first.folder}"] .wb-tick`);
    const checked = () =>
      page
        .evaluate((key) => localStorage[key], `offside:progress:${first.folder}`)
        .then(JSON.parse)
        .then((note) => note.checked);
    await writeCode(page, solutionOf(first));
    await runTests(page);
    for (const [code, label] of [
      [`${solutionOf(first)}// tidy`, "done"],
      [writtenUpTo(first, 2), "2 of 3 steps pass"],
    ]) {
      const before = await checked();
      await writeCode(page, code);
      await page.reload();
      await expect.poll(checked).not.toBe(before);
      expect(await tick.getAttribute("aria-label")).toBe(label);
    }
  });
});

it("a step with no todo() of its own shows its failure only once the reader has gone to it", async () => {
  const lesson = lessons.find(({ folder }) => folder.endsWith("your-own-language")) as Lesson;
  const page = await openEditor(lesson);
  const noBlocks = '$& if (/repeat/.test(source)) throw new Error("no blocks yet");';
  await writeCode(page, solutionOf(lesson).replace(/export function draw\(source.*/, noBlocks));
  for (const _ of ["first", "again"]) {
    expect(await runTests(page)).toMatch(/^Run tests\s+Step \d passes(?![\s\S]*no blocks)/);
  }
  await page.getByRole("button", { name: "Next: step" }).click();
  expect(await runTests(page)).toContain("no blocks yet");
});

it("an optional step has a tick, and no part in done", async () => {
  const lesson = lessons.find(({ folder }) => folder.endsWith("indent-stack")) as Lesson;
  const page = await openEditor(lesson);
  await writeCode(page, writtenUpTo(lesson, 4));
  expect(await runTests(page)).toMatch(/is done.*Optional: step(?!.*Expected)/s);
  expect(await ticked(page, ".sidebar [data-lesson]")).toBe(1);
  expect(await ticked(page, "h2")).toBeLessThan(lesson.steps.length);
  await page.getByRole("button", { name: "Optional: step" }).click();
  expect(await runTests(page)).toMatch(/is done.*form feed.*Expected/s);
  expect(await ticked(page, ".sidebar [data-lesson]")).toBe(1);
  await writeCode(page, solutionOf(lesson));
  await runTests(page);
  expect(await ticked(page, "h2")).toBe(lesson.steps.length);
});

describe("the editor follows the learner", () => {
  const tenth = lessons[9];

  it.each([9, 10, 11, 12, 16, 18, 19, 20, 21, 22, 23, 24])(
    "to each step of lesson %i",
    async (number) => {
      const lesson = lessons[number - 1];
      const page = await openEditor(lesson);
      const line = ".wb-code .cm-activeLine";
      for (const { number: step } of lesson.steps) {
        await writeCode(page, writtenUpTo(lesson, step - 1));
        await page.getByRole("link", { name: `Write step ${step} ` }).click();
        // Lesson 19's design is the learner's own, so all its steps go on from the first.
        const marked = number === 19 ? 1 : step;
        const mark = new RegExp(`todo\\(${marked}\\)|Step ${marked}:`);
        await expect.poll(() => page.locator(line).innerText()).toMatch(mark);
        await expect.poll(() => inSight(page, line)).toBe(true);
      }
    },
  );

  it("and heads a failing attempt at step 4 with no other step's praise", async () => {
    const page = await openEditor(tenth);
    await page.getByRole("link", { name: "Write step 4" }).click();
    // Steps 1 to 3 pass for the first time in the first of these runs.
    await writeCode(
      page,
      solutionOf(tenth)
        .replace("!agree(width", "agree(width")
        .replace('return "inconsistent"', "void 0"),
    );
    for (const _ of ["first", "again"]) {
      const attempt = await runTests(page);
      expect(attempt).toMatch(/^Run tests\s+\d+ of \d+ tests pass in step 4/);
      expect(attempt).not.toMatch(/Step \d passes/);
    }
  });

  it("to an optional step that is half done, but past one that is not begun", async () => {
    const page = await openEditor(tenth);
    const onward = async (code: string) => {
      await writeCode(page, code);
      await runTests(page);
      await page.getByRole("link", { name: "Offside", exact: true }).click();
      const label = await page.getByRole("link", { name: "Continue" }).innerText();
      await page.goBack();
      await reachEditor(page);
      return label;
    };
    expect(await onward(writtenUpTo(tenth, 4))).toBe("Continue: lesson 11");
    const onlyFirst = writtenUpTo(tenth, 5).replace(
      'char === "\\f"',
      'i === indent.indexOf("\\f")',
    );
    expect(await onward(onlyFirst)).toBe("Continue: lesson 10, step 5");
  });
});

describe("on a phone", () => {
  it("Back closes the editor and keeps the reader's place, and then leaves the page", async () => {
    const page = await visit("index.html", { viewport: PHONE });
    const home = page.url();
    const back = () => page.evaluate(() => history.back());
    await page.getByRole("link", { name: "Start with lesson 1" }).click();
    await press(page, "Open the editor");
    await reachEditor(page);
    await press(page, "Close");
    const link = page.getByRole("link", { name: "Write step 2" });
    await link.scrollIntoViewIfNeeded();
    const place = await link.boundingBox();
    await link.click();
    await editor(page).waitFor();
    await back();
    await editor(page).waitFor({ state: "hidden" });
    await expect.poll(() => page.evaluate(() => history.scrollRestoration)).toBe("auto");
    expect(await link.boundingBox()).toEqual(place);
    await reachEditor(page);
    await press(page, "Close");
    await back();
    await page.waitForURL(home);
  });

  it("the step buttons fit a finger, and the help for keys takes one line", async () => {
    const page = await openEditor(lessons[8], { viewport: PHONE });
    const steps = await page.locator(".wb-steps button").all();
    expect(steps).toHaveLength(lessons[8].steps.length);
    for (const step of steps) {
      const { x = 0, width = 0, height = 0 } = (await step.boundingBox()) ?? {};
      expect(Math.min(width, height)).toBeGreaterThanOrEqual(44);
      expect(x + width).toBeLessThanOrEqual(PHONE.width);
    }
    expect((await page.locator("#wb-editor-help").boundingBox())?.height).toBeLessThan(24);
  });
});

describe("the editor's pane", () => {
  it("loads after the text, follows it, and stays closed once it is closed", async () => {
    const page = await openEditor(first, { viewport: { width: 1024, height: 768 } });
    const [loaded, asked] = await page.evaluate(() => [
      performance.getEntriesByType("navigation")[0].toJSON().loadEventStart,
      performance.getEntriesByType("resource").find(({ name }) => name.endsWith("/editor-panel.js"))
        ?.startTime,
    ]);
    expect(asked).toBeGreaterThanOrEqual(loaded);
    await page.locator("#Step3").evaluate((start) => start.scrollIntoView());
    await expect.poll(() => page.locator(".wb-steps [aria-current]").innerText()).toBe("3");
    await page.getByRole("button", { name: "Step 2:" }).click();
    expect([await selected(page), await inSight(page, "#Step2 + h2")]).toEqual(["todo(2);", true]);

    const text = () => page.locator("article").innerText();
    expect(await text()).not.toContain("npm test");
    await press(page, "Close");
    expect(await inSight(page, "#Step2 + h2")).toBe(true);
    await page.reload();
    expect([await editor(page).isVisible(), await text()]).toEqual([
      false,
      expect.stringContaining("npm test"),
    ]);
    await reachEditor(page);
    await page.reload();
    await editor(page).waitFor();
  });

  it.each([{ width: 1280, height: 800 }, PHONE, ZOOMED])(
    "shows the line just typed, and the result, at %j",
    async (viewport) => {
      const page = await openEditor(first, { viewport });
      await writeCode(page, solutionOf(first).replace('"keyword" :', '"word" :').trimEnd());
      await page.keyboard.press("ControlOrMeta+S");
      expect(await report(page)).toContain("Expected");
      await expect.poll(() => inSight(page, ".wb-code .cm-activeLine")).toBe(true);
      expect([await inSight(page, ".wb-summary"), await inSight(page, ".wb-failure")]).toEqual([
        true,
        true,
      ]);
    },
  );

  it("on a phone covers the text, and Close leads back to the same place", async () => {
    const page = await visit(lessonAddress(first), { viewport: PHONE });
    const link = page.getByRole("link", { name: "Write step 2" });
    await link.scrollIntoViewIfNeeded();
    const place = await link.boundingBox();
    await link.click();
    await expect.poll(() => selected(page)).toBe("todo(2);");
    await press(page, "Close");
    expect([await link.boundingBox(), await focused(page)]).toEqual([
      place,
      "Write step 2 in the editor",
    ]);
  });

  it("is left by Escape and Tab, with text selected or just typed, and no change to it", async () => {
    const page = await openEditor(first);
    await writeCode(page, "1");
    for (const key of [";", "Shift+Home"]) {
      await editor(page).press(key);
      await page.keyboard.press("Escape");
      await page.keyboard.press("Tab");
      expect([await focused(page), await codeIn(page)]).toEqual(["Run tests", "1;"]);
    }
  });

  it("keeps the reader's place when the masthead takes the focus", async () => {
    const page = await visit(`${lessonAddress(first)}#Step2`, { viewport: PHONE });
    await expect.poll(() => inSight(page, "#Step2 + h2")).toBe(true);
    const top = await page.evaluate(() => scrollY);
    await page.getByRole("button", { name: "Open the editor" }).focus();
    expect(await page.evaluate(() => scrollY)).toBe(top);
  });

  it.each([1024, 1280])("leaves no listing to be scrolled sideways, at %i px", async (width) => {
    const page = await visit("index.html", { viewport: { width, height: 800 } });
    const wide = [];
    for (const lesson of lessons) {
      await page.goto(
        new URL(`${page.url().replace(/(?:lessons\/)?[^/]*$/, "")}${lessonAddress(lesson)}`).href,
      );
      const found = await page.locator("article .listing pre").evaluateAll((all) => {
        for (const fold of document.querySelectorAll("details")) fold.open = true;
        return all
          .filter((pre) => pre.scrollWidth > pre.clientWidth)
          .map((pre) => pre.textContent.slice(0, 40));
      });
      wide.push(...found.map((start) => `${lesson.id}: ${start}`));
    }
    expect(wide).toEqual([]);
  });
});
