// What the workbench's browser tests do to a page, in a learner's terms.

import type { Locator, Page } from "playwright-core";
import { findLessons, type Lesson } from "../../tools/book/catalogue.ts";
import { readText } from "../../tools/book/files.ts";
import { solvedUpTo } from "../../tools/book/starter.ts";
import { KEY_PREFIX } from "../client/workbench/work/store.ts";
import { lessonAddress } from "../generator/addresses.ts";
import { type VisitOptions, visit } from "./browser.ts";

export const lessons: Lesson[] = findLessons();

export function solutionOf(lesson: Lesson): string {
  return readText(lesson.paths.solution);
}

/** The first lesson's solution, with `code` as the first thing that `lex` does. */
export function lexWith(code: string): { source: string; line: number } {
  const lines = solutionOf(lessons[0]).split("\n");
  const line = lines.findIndex((text) => text.startsWith("export function lex(")) + 2;
  return { source: lines.toSpliced(line - 1, 0, code).join("\n"), line };
}

/** The exercise of a learner who has written the steps up to `last`. */
export function writtenUpTo(lesson: Lesson, last: number): string {
  return solvedUpTo(solutionOf(lesson), lesson.paths.solution, last);
}

/** A lesson's solution, with `change`, a function's text, applied to each result of `name`. */
export function spoiled(lesson: Lesson, name: string, change: string): string {
  const wrapper = `export function ${name}(...args) { return (${change})(real(...args), ...args); }`;
  return solutionOf(lesson).replace(`export function ${name}(`, () => `${wrapper}\nfunction real(`);
}

export function storageKey(lesson: Lesson): string {
  return KEY_PREFIX + lesson.folder;
}

export function editor(page: Page): Locator {
  return page.getByRole("textbox", { name: "Code editor" });
}

export function press(page: Page, name: string): Promise<void> {
  // A lesson's figures have buttons of their own.
  const outsideFigures = page.locator("button:not(figure *)");
  return page.getByRole("button", { name, exact: true }).and(outsideFigures).click();
}

export function stepperSettled(page: Page): Promise<void> {
  return page.locator('.wb-stepper[aria-busy="false"]').waitFor({ state: "attached" });
}

/** Waits for the editor, which a wide window loads unasked. */
export async function reachEditor(page: Page): Promise<Page> {
  const opener = page.getByRole("button", { name: "Open the editor" });
  if (await opener.isVisible()) await opener.click();
  await stepperSettled(page);
  return page;
}

export async function openEditor(lesson: Lesson, options?: VisitOptions): Promise<Page> {
  return reachEditor(await visit(lessonAddress(lesson), options));
}

export async function replaceText(box: Locator, text: string): Promise<void> {
  await box.press("ControlOrMeta+A");
  await box.page().keyboard.insertText(text);
}

export function writeCode(page: Page, text: string): Promise<void> {
  return replaceText(editor(page), text);
}

/** Presses "Run tests", and gives the report. */
export async function runTests(page: Page): Promise<string> {
  await press(page, "Run tests");
  return page.locator('.wb-report[aria-busy="false"]').innerText();
}

export const codeIn = (page: Page): Promise<string> => editor(page).innerText();

/** Where the editor stands beside the text, the contents are folded away. */
export async function openContents(page: Page): Promise<void> {
  if (!(await page.locator(".sidebar").isVisible())) await press(page, "Contents");
}

/** Gives what the page says of the import. */
export async function importFile(page: Page, buffer: Buffer, name = "work.json"): Promise<string> {
  const status = page.locator("#your-work .wb-note");
  await status.evaluate((old) => old.replaceChildren());
  await page.locator("#your-work input").setInputFiles({ name, mimeType: "text/plain", buffer });
  return String(await status.filter({ hasText: /./ }).textContent());
}

/** Presses a button, and gives the file that it downloads. */
export async function downloadBy(page: Page, name: string): Promise<[name: string, path: string]> {
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return [file.suggestedFilename(), await file.path()];
}

/** Puts `code` in the editor, and gives what the stepper says of it beside the solution. */
export async function compareCode(page: Page, code: string): Promise<string> {
  await writeCode(page, code);
  await press(page, "Go to the first difference");
  await stepperSettled(page);
  return page.locator(".wb-comparison").innerText();
}
