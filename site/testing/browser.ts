// What every browser test needs. Importing this file starts Chromium for that test file.
import axe from "axe-core";
import type { BrowserContext, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, expect, inject, onTestFinished } from "vitest";
import { launchChromium } from "./chromium.ts";
import type { TestSite } from "./setup.ts";

export interface VisitOptions extends BrowserContextOptions {
  /** "http", the default, is a server with the site under a sub-path. */
  from?: keyof TestSite["urls"];
  /** The problems that the test brings about on purpose. */
  expected?: RegExp;
  /** Runs before the page loads, to block storage, say. */
  prepare?(context: BrowserContext): Promise<unknown>;
}

export const site: TestSite = inject("site");

const browser = await launchChromium();
afterAll(() => browser.close());

/** Gathers console errors, uncaught errors, and requests for anything outside the site. */
async function watch(context: BrowserContext, root: string): Promise<string[]> {
  const problems: string[] = [];
  context.on("console", (message) => {
    if (message.type() === "error") problems.push(`console: ${message.text()}`);
  });
  context.on("weberror", (failure) => problems.push(`uncaught: ${failure.error().message}`));
  await context.route(
    ({ href, protocol }) => !href.startsWith(root) && protocol !== "blob:" && protocol !== "data:",
    (route) => {
      problems.push(`request: ${route.request().url()}`);
      return route.abort();
    },
  );
  return problems;
}

/**
 * Opens a page in a fresh profile, which closes with the test. The test fails if any tab of that
 * profile logs an error or asks for something outside the site.
 */
export async function visit(address: string, options: VisitOptions = {}): Promise<Page> {
  const { from = "http", prepare, expected, ...contextOptions } = options;
  const url = new URL(address, site.urls[from]).href;
  const root = url.startsWith(site.urls[from]) ? site.urls[from] : new URL("/", url).href;
  const context = await browser.newContext(contextOptions);
  const problems = await watch(context, root);
  onTestFinished(async () => {
    await context.close();
    expect(problems.filter((problem) => !expected?.test(problem))).toEqual([]);
  });
  await prepare?.(context);
  const page = await context.newPage();
  await page.goto(url);
  return page;
}

/** What axe finds wrong with the page as it stands, one line for each element. */
export async function violations(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  const found = await page.evaluate<axe.Result[]>(
    'axe.run({ resultTypes: ["violations"], preload: false }).then((results) => results.violations)',
  );
  return found.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
  );
}

/** By how many pixels the page is wider than its window. */
export function sidewaysScroll(page: Page): Promise<number> {
  return page.evaluate(() => {
    const { scrollWidth, clientWidth } = document.documentElement;
    return scrollWidth - clientWidth;
  });
}
