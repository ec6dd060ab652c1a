import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { toStarter } from "../../../tools/book/starter.ts";
import { violations, visit } from "../../testing/browser.ts";
import { expectNote, lesson, numbered, pathIn, STEP_1 } from "../../testing/pen.ts";
import {
  openEditor,
  press,
  reachEditor,
  replaceText,
  runTests,
  solutionOf,
  writeCode,
  writtenUpTo,
} from "../../testing/workbench.ts";

const named = (page: Page, name: string) => page.locator(`[data-figure="${name}"]`);

it("each step's picture is drawn by the learner's code, over its goal", async () => {
  const page = await openEditor(lesson);
  const [line, square, tree] = ["line", "square", "tree"].map((name) => named(page, name));
  await expectNote(line, "once it is written");
  expect(await pathIn(line)).toBe("");

  await writeCode(page, STEP_1);
  await expectNote(line, "it is the goal");
  const goal = await pathIn(line, "goal");
  expect(await pathIn(line)).toBe(goal);
  await expectNote(square, "does not draw this yet");
  expect(await page.locator(".figure .tone-bad").count()).toBe(0);

  await writeCode(page, `${STEP_1}\nconst half = (`);
  await expectNote(line, "last picture");
  expect(await pathIn(line)).toBe(goal);
  await writeCode(page, STEP_1.replace("pen[word]", 'pen[word.replace("jump", "forward")]'));
  await expectNote(line, "leaves the goal at stroke 2");
  expect(await violations(page)).toEqual([]);
  await writeCode(page, "export function draw() { while (true) {} }");
  await expectNote(line, "was stopped");

  await writeCode(page, solutionOf(lesson));
  await expectNote(tree, "it is the goal");
  // An edit that leaves draw unbegun must not borrow the solution's picture.
  await writeCode(page, `${toStarter(solutionOf(lesson), lesson.paths.solution)}// soon`);
  await expectNote(tree, "once it is written");
  expect(await pathIn(tree)).toBe("");
});

it("a figure with no drawing shows its goal faintly, and borrows nothing for the learner's", async () => {
  const precedence = numbered(21);
  const page = await openEditor(precedence);
  const figure = page.locator("[data-yours]").first();
  const labels = () => figure.locator(".fig-label").allInnerTexts();
  await writeCode(page, writtenUpTo(precedence, 1));
  await expectNote(figure, "once it is written");
  expect(await labels()).toEqual(["Goal: tokens"]);
  await writeCode(page, writtenUpTo(precedence, 2));
  await expectNote(figure, "gave this, and it is the goal");
  expect(await labels()).toEqual(["Goal: tokens", "Yours: tokens"]);
  expect(await figure.locator(".fig-faint").count()).toBe(1);
});

it.each([1280, 360])("a step that passes leads to its picture, at %i px", async (width) => {
  const page = await openEditor(lesson, { viewport: { width, height: 740 } });
  await writeCode(page, STEP_1);
  expect(await runTests(page)).toContain("Step 1 passes");
  await press(page, "See your picture");
  const note = named(page, "line").getByText("it is the goal").first();
  await note.waitFor();
  const box = await named(page, "line").locator(".fig-drawing").boundingBox();
  expect(box && box.y > 0 && box.y + box.height < 740).toBe(true);
});

it("a program keeps its picture while half typed, outlasts a reload, and opens in Pen", async () => {
  const page = await openEditor(lesson, { from: "file" });
  const line = named(page, "line");
  const stepperInput = page.getByRole("textbox", { name: "Input for the stepper" });
  await replaceText(stepperInput, "forward 7");
  await writeCode(page, STEP_1);
  await expectNote(line, "it is the goal");
  const drawn = await pathIn(line);
  await line.getByRole("textbox").fill("forward 5\nturn");
  await expectNote(line, "Line 2, syntax");
  expect(await pathIn(line)).toBe(drawn);
  await line.getByRole("textbox").fill("forward 5");

  await page.reload();
  await reachEditor(page);
  await expectNote(line, "it is the goal");
  expect(await pathIn(line)).toBe("M0 400L0 0");
  expect(await stepperInput.innerText()).toBe("forward 7");
  await line.getByRole("link", { name: "Open in Pen" }).click();
  await expect
    .poll(() => page.getByRole("textbox", { name: "Pen program" }).inputValue())
    .toBe("forward 5");
});

it("the home page shows the finished tree, to a reader who has written nothing", async () => {
  const tree = named(await visit("index.html"), "tree");
  await tree.scrollIntoViewIfNeeded();
  await tree.getByRole("link", { name: "Open in Pen" }).waitFor();
  expect(await pathIn(tree)).toMatch(/^M.{1000}/);
  expect(await tree.locator(".fig-goal").count()).toBe(0);
});
