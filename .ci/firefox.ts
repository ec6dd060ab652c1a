// Takes a lesson from red to green in Firefox, on the site that `npm run build` wrote.
// Its arguments are the folder in which puppeteer-core is installed, and Firefox's path.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { join } from "node:path";
import sirv from "sirv";
import { lessonAddress } from "../site/generator/addresses.ts";
import { listen } from "../site/server/serve.ts";
import { readLesson } from "../tools/book/catalogue.ts";
import { ROOT, readText } from "../tools/book/files.ts";

const [folder, executablePath] = process.argv.slice(2);
const puppeteer = createRequire(join(folder, "package.json"))("puppeteer-core");
const lesson = readLesson("03-first-pass-level");

const server = await listen(sirv(join(ROOT, "site/dist")), 0);
const browser = await puppeteer.launch({ browser: "firefox", executablePath });
const page = await browser.newPage();

async function withControl(key: string): Promise<void> {
  await page.keyboard.down("Control");
  await page.keyboard.press(key);
  await page.keyboard.up("Control");
}

async function expectReport(pattern: RegExp): Promise<void> {
  await withControl("Enter");
  const report = `document.querySelector('.wb-report[aria-busy="false"]')?.innerText`;
  await page.waitForFunction(`${pattern}.test(${report})`).catch(() => undefined);
  const text = String(await page.evaluate(report));
  assert.match(text, pattern);
  console.log(pattern.exec(text)?.[0]);
}

try {
  console.log(await browser.version());
  const errors: Error[] = [];
  page.on("pageerror", (error: Error) => errors.push(error));
  // Wide enough for the editor to stand beside the text.
  await page.setViewport({ width: 1280, height: 800 });
  await page.goto(server.url + lessonAddress(lesson));
  const editor = await page.waitForSelector('[role="textbox"][aria-label^="Code editor"]');
  await editor.focus();
  await expectReport(/\b0 of \d+ tests pass/i);

  await editor.focus();
  await withControl("a");
  // Typing would have the editor close each bracket a second time.
  const solution = readText(lesson.paths.solution);
  await page.evaluate(`document.execCommand("insertText", false, ${JSON.stringify(solution)})`);
  await expectReport(/all \d+ tests pass/i);
  assert.deepEqual(errors, []);
} finally {
  await browser.close();
  await server.close();
}
