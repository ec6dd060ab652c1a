import type { Page } from "playwright-core";
import { describe, expect, it } from "vitest";
import { sidewaysScroll, violations } from "../../testing/browser.ts";
import {
  compareCode,
  editor,
  lessons,
  openEditor,
  press,
  replaceText,
  runTests,
  solutionOf,
  spoiled,
  stepperSettled,
  writeCode,
} from "../../testing/workbench.ts";
import { CANNOT_SHOW } from "./stepper/evidence.ts";

const [first] = lessons;
const [stackLesson] = lessons.filter(({ folder }) => folder.endsWith("-indent-stack"));
const [datesLesson] = lessons.filter(({ folder }) => folder.endsWith("-invalid-dates"));
const dropsSpaces = spoiled(first, "lex", '(all) => all.filter((one) => one !== " ")');

const input = (page: Page) => page.getByRole("textbox", { name: "Input for the stepper" });
const position = (page: Page) => page.getByRole("slider", { name: "Position in the run" });
const read = (page: Page, part: string) => page.locator(`.wb-${part}`).allInnerTexts();
const cursor = async (page: Page) => (await read(page, "now")).join("");

async function typeInput(page: Page, text: string) {
  await replaceText(input(page), text);
  await stepperSettled(page);
}

describe("the stepper", () => {
  it("steps, scrubs and plays through typed input, by keyboard", async () => {
    const page = await openEditor(first);
    await typeInput(page, "def <b>(x)");
    const slider = position(page);
    const seen = [];
    for (const key of ["Home", "ArrowRight", "ArrowRight", "End", "ArrowLeft"]) {
      await slider.press(key);
      seen.push(await cursor(page));
    }
    expect(seen).toEqual(["def", " ", "<b>", ")", "x"]);
    await slider.fill("3");
    expect(await read(page, "value")).toEqual(["<b>", "word"]);
    await slider.press("Space");
    await expect.poll(() => cursor(page)).toBe(")");
  });

  it("shows pushes and pops", async () => {
    const page = await openEditor(stackLesson);
    await typeInput(page, "if a:\n  if b:\n     c\nd\n");
    await position(page).fill("3");
    expect(await read(page, "pushed code")).toEqual(["5"]);
    await press(page, "Step forward");
    expect(await read(page, "popped code")).toEqual(["5", "2"]);
  });

  it("jumps to the first difference, and follows the draft as it is mended", async () => {
    const page = await openEditor(first);
    await typeInput(page, "f(a, b)");
    expect(await compareCode(page, dropsSpaces)).toContain("first differs");
    expect(await read(page, "position")).toEqual(["line 1, column 5 · 5 of 6"]);
    expect(await read(page, "other")).toEqual(["solution: ·", "solution: symbol"]);
    await writeCode(page, solutionOf(first));
    await stepperSettled(page);
    expect((await read(page, "comparison"))[0]).toContain("agree");
  });

  it("takes a failing test's input, and goes to the first difference", async () => {
    const page = await openEditor(first);
    const sample = await input(page).innerText();
    await writeCode(page, dropsSpaces);
    await runTests(page);
    await press(page, "Step through this input");
    await stepperSettled(page);
    const text = await input(page).innerText();
    expect(text).not.toBe(sample);
    const place = `line 1, column ${text.indexOf(" ") + 1}`;
    expect((await read(page, "comparison"))[0]).toContain(place);
  });

  it("takes the sample where a failing test's input is too short to show the fault", async () => {
    const page = await openEditor(first);
    const sample = await input(page).innerText();
    await typeInput(page, "other");
    await page.getByRole("link", { name: "Write step 1" }).click();
    await page.keyboard.insertText("return SYMBOLS.has(char);");
    await runTests(page);
    await press(page, "Step through this input");
    await stepperSettled(page);
    expect((await read(page, "comparison"))[0]).toMatch(/first differs.*the lesson’s sample/s);
    expect(await input(page).innerText()).toBe(sample);
  });

  it("shows a tab that always adds 8, though the test gave measure only an indent", async () => {
    const page = await openEditor(stackLesson);
    await writeCode(page, solutionOf(stackLesson).replace("8 - (wide % 8)", "8"));
    await runTests(page);
    await press(page, "Step through this input");
    await stepperSettled(page);
    expect((await read(page, "comparison"))[0]).toMatch(/first differs.*the test’s whitespace/s);
    expect(await cursor(page)).toMatch(/^ +\t *pass$/);
    expect((await read(page, "differs dt"))[0]).toBe("wide");
  });

  it("finds source text for a failure whose test gave none", async () => {
    const page = await openEditor(stackLesson);
    await writeCode(page, solutionOf(stackLesson).replace("entry.wide ===", "entry.narrow ==="));
    await runTests(page);
    await press(page, "Look for it in the stepper");
    await stepperSettled(page);
    expect((await read(page, "comparison"))[0]).toMatch(/first differs.*so this is/s);
    expect(await read(page, "differs dt")).toContain("move");
  });

  it("says so, and claims no agreement, where it cannot show a failure", async () => {
    const page = await openEditor(datesLesson);
    // The stepper gives scanDate one line at a time.
    await writeCode(
      page,
      solutionOf(datesLesson).replace("$/.exec", () => "$/m.exec"),
    );
    await runTests(page);
    await press(page, "Step through this input");
    await stepperSettled(page);
    expect(await read(page, "comparison")).toEqual([CANNOT_SHOW]);
    expect(await cursor(page)).not.toBe("");
  });

  it("takes what is not begun from the solution, says so, and leads back", async () => {
    const page = await openEditor(first);
    await page.getByRole("link", { name: "Write step 1" }).click();
    await page.keyboard.insertText("return false;");
    const top = await page.evaluate(() => scrollY);
    await runTests(page);
    await press(page, "Step through this input");
    await stepperSettled(page);
    expect((await read(page, "comparison"))[0]).toMatch(/from the solution: lex, kindOf/);
    await press(page, "Back to step 1");
    await page.keyboard.type(" // here");
    expect(await editor(page).innerText()).toContain("return false; // here");
    expect(await page.evaluate(() => scrollY)).toBe(top);
  });

  it.each([
    ['import { todo } from "#given/todo"; todo(2);', "Step 2 is not written yet"],
    ["const lex = 1; export {};", "does not export lex"],
    ["\nwhile (true) {}", "the loop on line 2"],
  ])("says why %j cannot run, and still plays the solution", async (code, words) => {
    const page = await openEditor(first);
    await compareCode(page, code);
    expect((await read(page, "empty"))[0]).toContain(words);
    await page.getByRole("radio", { name: "The solution" }).check();
    await stepperSettled(page);
    expect(await cursor(page)).not.toBe("");
  });

  it("states its limit", async () => {
    const page = await openEditor(first);
    await typeInput(page, "a".repeat(20_001));
    expect(await read(page, "empty")).toEqual(["The stepper takes up to 20,000 characters."]);
  });
});

describe("access", () => {
  it.each([
    ["light", 1400],
    ["dark", 1400],
    ["light", 360],
    ["dark", 360],
  ] as const)(
    "axe finds nothing in %s at %i px, nor does it scroll",
    async (colorScheme, width) => {
      const viewport = { width, height: 800 };
      const page = await openEditor(stackLesson, {
        colorScheme,
        viewport,
        reducedMotion: "reduce",
      });
      const faults = async () => [await violations(page), await sidewaysScroll(page)];
      await writeCode(page, spoiled(stackLesson, "measure", "(it) => ({ ...it, narrow: 9 })"));
      expect(await runTests(page)).toContain("Expected");
      expect(await faults()).toEqual([[], 0]);
      await press(page, "Stepper");
      await press(page, "Go to the first difference");
      await press(page, "Step forward");
      expect(await faults()).toEqual([[], 0]);
      await press(page, "Back to step 1");
      await press(page, "Reset");
      await writeCode(page, solutionOf(stackLesson));
      await runTests(page);
      expect(await faults()).toEqual([[], 0]);
    },
  );

  it.each([
    ["editor", editor],
    ["stepper's input", input],
  ])(
    "Tab passes through the %s, stays once it is in use, and leaves after Escape",
    async (_, find) => {
      const box = find(await openEditor(first));
      const focused = () => box.evaluate((element) => element === document.activeElement);
      const before = await box.innerText();
      for (const key of ["Tab", "Shift+Tab"]) {
        await box.press(key);
        expect([await focused(), await box.innerText()]).toEqual([false, before]);
      }
      await box.press("End");
      await box.press("Tab");
      expect(await focused()).toBe(true);
      await box.press("Escape");
      await box.press("Tab");
      expect(await focused()).toBe(false);
    },
  );
});
