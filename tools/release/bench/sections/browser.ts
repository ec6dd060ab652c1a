import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import type { Browser, Page } from "playwright-core";
import { lesson, solution, timeVerdict } from "../lesson.ts";
import { sideBySide } from "../measure.ts";
import { timeNpm } from "../processes.ts";
import type { Ratio } from "../result.ts";
import { workbook, write } from "../scratch.ts";

const BUDGET_KB = 100;
const NEEDED = /<script[^>]* src="([^"]+)"|<link rel="stylesheet" href="([^"]+)"/g;

/** A page with the scripts and styles that it names, each gzipped, in kilobytes. */
function weigh(page: string): number {
  const named = readFileSync(page, "utf8").matchAll(NEEDED);
  const files = [page, ...Array.from(named, ([, src, href]) => join(dirname(page), src ?? href))];
  return files.reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0) / 1000;
}

function heaviest(folder: string): Ratio {
  const pages = readdirSync(folder).filter((name) => name.endsWith(".html"));
  const weights = pages.map((name) => weigh(join(folder, name)));
  const most = Math.max(...weights);
  const label = `heaviest page (lesson ${Number.parseInt(pages[weights.indexOf(most)], 10)}) / its budget`;
  return { label, of: [most, BUDGET_KB], unit: "KB", target: { atMost: 1 } };
}

/** Runs in the page: from the click until the report is drawn. */
const CLICK_TO_REPORT = `new Promise((resolve) => {
  const report = document.querySelector(".wb-report");
  const start = performance.now();
  report.querySelector(".wb-run").click();
  const observer = new MutationObserver(() => {
    if (report.getAttribute("aria-busy") !== "false") return;
    observer.disconnect();
    resolve(performance.now() - start);
  });
  observer.observe(report, { attributes: true });
})`;

async function openSolved(browser: Browser, file: string): Promise<Page> {
  const page = await browser.newPage();
  await page.goto(pathToFileURL(file).href);
  await page.getByRole("textbox", { name: "Code editor" }).press("ControlOrMeta+A");
  await page.keyboard.insertText(`${solution}// `);
  return page;
}

async function timeRunTests(page: Page): Promise<number> {
  // An edit, so that the draft has to be compiled again.
  await page.keyboard.insertText("x");
  const ms = await page.evaluate<number>(CLICK_TO_REPORT);
  const report = await page.locator(".wb-report").innerText();
  if (!/All \d+ tests pass/.test(report)) throw new Error(`The solution did not pass:\n${report}`);
  // Whatever the page does next must not slow the command that it is compared with.
  await page.waitForTimeout(500);
  return ms;
}

/** The site is what is being measured, so its launcher too is taken from the copy. */
async function launchFrom(workbook: string): Promise<Browser> {
  const launcher = await import(pathToFileURL(join(workbook, "site/testing/chromium.ts")).href);
  return launcher.launchChromium();
}

export async function* measure(): AsyncGenerator<Ratio | string> {
  const cwd = workbook("site");
  write(`site/${lesson.paths.exercise}`, solution);
  await timeNpm(["run", "build"], { cwd });
  const pages = join(cwd, "site/dist/lessons");
  yield heaviest(pages);

  const browser = await launchFrom(cwd).catch((error: Error) => error);
  if (browser instanceof Error) return yield `"Run tests" is left out. ${browser.message}`;
  try {
    const page = await openSolved(browser, join(pages, `${lesson.folder}.html`));
    const of = await sideBySide(
      5,
      () => timeRunTests(page),
      () => timeVerdict(cwd, [0]),
    );
    yield { label: '"Run tests" / npm test', of, target: { atMost: 0.1 } };
  } finally {
    await browser.close();
  }
}
