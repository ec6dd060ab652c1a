import { expect, it } from "vitest";
import { sidewaysScroll, violations, visit } from "../../testing/browser.ts";

it.each(["file", "http"] as const)("finds a section by keyboard alone, by %s", async (from) => {
  const page = await visit("index.html", { from });
  await page.keyboard.press("/");
  await page.keyboard.type("indent stack");
  const options = page.getByRole("option");
  await expect.poll(() => options.first().innerText()).toMatch(/indent stack/i);
  const second = await options.nth(1).evaluate((link: HTMLAnchorElement) => link.href);
  for (const key of ["ArrowDown", "ArrowDown", "ArrowUp", "Enter"]) await page.keyboard.press(key);
  await page.waitForURL(second);
  expect(await page.locator("main").innerText()).toMatch(/stack/i);
});

it.each(["light", "dark"] as const)("satisfies axe in %s on a phone", async (colorScheme) => {
  const page = await visit("index.html", { colorScheme, viewport: { width: 360, height: 740 } });
  await page.getByRole("button", { name: "Search" }).click();
  await page.keyboard.type("lexeme");
  await page.getByRole("option").first().waitFor();
  expect(await violations(page)).toEqual([]);
  expect(await sidewaysScroll(page)).toBe(0);
});

it("shows a query that finds nothing as text, and closes on Escape", async () => {
  const page = await visit("index.html");
  await page.keyboard.press("Control+k");
  await page.keyboard.type("<img src=samovar>");
  const dialog = page.getByRole("dialog");
  await expect.poll(() => dialog.innerText()).toContain("Nothing matches “<img src=samovar>”.");
  await page.keyboard.press("Escape");
  expect(await dialog.count()).toBe(0);
});

it("lands on a term's own row of the glossary", async () => {
  const page = await visit("index.html", { viewport: { width: 360, height: 740 } });
  await page.keyboard.press("/");
  await page.keyboard.type("#given/");
  await expect.poll(() => page.getByRole("option").first().innerText()).toMatch(/Glossary/i);
  await page.keyboard.press("Enter");
  const row = page.locator("tr:target");
  expect(await row.innerText()).toContain("#given/…");
  const colourOf = (tr: Element) => getComputedStyle(tr).backgroundColor;
  const plain = page.locator("tr:not(:target)").last();
  expect(await row.evaluate(colourOf)).not.toBe(await plain.evaluate(colourOf));
  const uncovered = () =>
    row.evaluate((tr) => {
      const { x, y } = tr.getBoundingClientRect();
      return tr.contains(document.elementFromPoint(x + 4, y + 4));
    });
  await expect.poll(uncovered).toBe(true);
});
