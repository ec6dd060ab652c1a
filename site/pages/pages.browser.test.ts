import type { Page } from "playwright-core";
import { describe, expect, it } from "vitest";
import { lessonAddress } from "../generator/addresses.ts";
import { sidewaysScroll, site, violations, visit } from "../testing/browser.ts";
import { lessons } from "../testing/workbench.ts";

const PHONE = { width: 360, height: 740 };
const [FIRST, SECOND] = lessons.map(lessonAddress);

function unfold(page: Page) {
  return page.locator("details").evaluateAll((all) => {
    for (const details of all) details.setAttribute("open", "");
  });
}

async function wakeFigures(page: Page) {
  for (const figure of await page.locator("[data-figure]").all()) {
    await figure.scrollIntoViewIfNeeded();
    await figure.and(page.locator(".fig-live")).waitFor();
  }
}

function isDark(page: Page) {
  return page.evaluate(
    () => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)) < 99,
  );
}

it.each(site.addresses)("%s satisfies axe in light and dark, and fits 360 px", async (address) => {
  const page = await visit(address, { colorScheme: "light" });
  await unfold(page);
  await wakeFigures(page);
  expect(await violations(page)).toEqual([]);
  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize(PHONE);
  expect(await violations(page)).toEqual([]);
  expect(await sidewaysScroll(page)).toBe(0);
});

describe.each(["file", "http"] as const)("without JavaScript, by %s", (from) => {
  const options = { from, javaScriptEnabled: false, viewport: PHONE };

  it("a reader goes from the home page through the hints to the next lesson", async () => {
    const page = await visit("index.html", options);
    await page.getByRole("link", { name: "Start with lesson" }).click();
    const hints = page.locator(".step-footer").first().locator("summary:visible");
    for (const tier of [1, 2, 3]) {
      await expect.poll(() => hints.count()).toBe(tier);
      await hints.last().click();
    }
    expect(await page.locator("#theSolution pre").isVisible()).toBe(false);
    await page.locator("#workbench summary").click();
    expect(await page.locator("#workbench pre").innerText()).toContain("todo(1)");
    expect(await page.locator("button:visible").allInnerTexts()).toEqual(["Contents"]);

    await page.getByRole("button", { name: "Contents" }).click();
    await page.locator(`.sidebar [data-lesson="${lessons[1].folder}"]`).click();
    await page.waitForURL(`**/${SECOND}`);
    await page.getByRole("link", { name: /^Previous/ }).click();
    await page.waitForURL(`**/${FIRST}`);
  });

  it("the playground shows its examples", async () => {
    const page = await visit("playground.html", options);
    expect(await page.locator("main").innerText()).toContain("TabError on line 4");
  });
});

it("follows the system's theme, until a choice is made that lasts", async () => {
  const page = await visit("index.html", { colorScheme: "dark" });
  const toggle = page.getByRole("button", { name: "Dark theme" });
  expect(await isDark(page)).toBe(true);
  await toggle.click();
  await page.goto(site.urls.http + FIRST);
  expect([await isDark(page), await toggle.getAttribute("aria-pressed")]).toEqual([false, "false"]);
  await toggle.click();
  await page.emulateMedia({ colorScheme: "light" });
  expect(await isDark(page)).toBe(false);
});

it("copies code with its real whitespace, by button and by selection", async () => {
  const page = await visit("index.html", { permissions: ["clipboard-read", "clipboard-write"] });
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  const start = /^class Kettle:\r?\n {4}def boil\(self, water\):\r?\n {8}while /;
  const listing = page.locator(".listing.input").first();
  await listing.getByRole("button", { name: "Copy" }).click();
  await expect.poll(clipboard).toMatch(start);

  await page.evaluate(() => navigator.clipboard.writeText(""));
  await listing.locator("code").selectText();
  await page.keyboard.press("ControlOrMeta+C");
  await expect.poll(clipboard).toMatch(start);
});

it("links to a heading from the heading", async () => {
  const page = await visit(FIRST);
  await page.locator("#recap").getByRole("link").click();
  expect(page.url()).toMatch(/#recap$/);
});

it("prints the text alone, dark on white", async () => {
  const page = await visit(FIRST, { colorScheme: "dark" });
  await page.emulateMedia({ media: "print" });
  expect(await isDark(page)).toBe(false);
  expect(await page.locator(":is(nav, button, :not(.choice) > summary):visible").count()).toBe(0);
  expect(await page.getByRole("heading", { name: "Recap" }).isVisible()).toBe(true);
});
