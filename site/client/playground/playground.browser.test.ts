import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { sidewaysScroll, violations, visit } from "../../testing/browser.ts";
import { press, replaceText } from "../../testing/workbench.ts";
import { toHash } from "./link.ts";

const editor = (page: Page) => page.getByRole("textbox", { name: "Python source" });
const lines = (page: Page) => page.locator(".cm-line").allTextContents();
const verdicts = (page: Page) => page.locator(".rules .verdict > :nth-child(2)").allInnerTexts();
const notice = (page: Page) => page.locator(".notice").innerText();

async function drop(page: Page, content: Buffer) {
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], "tea.py"));
      return transfer;
    },
    [...content],
  );
  await editor(page).dispatchEvent("drop", { dataTransfer });
}

it.each(["file", "http"] as const)("analyses what is typed, by %s", async (from) => {
  const page = await visit("playground.html", { from });
  await replaceText(editor(page), "class A:\n  def b():\n      c\n    d\n");
  await expect
    .poll(() => verdicts(page))
    .toEqual(["No fault found", expect.stringMatching(/^IndentationError on line 4\sunindent/)]);
  expect(await page.locator(".faulty").textContent()).toBe("    d");
  expect(await page.locator(".faulty + .note").innerText()).toContain("only you can say");
  const bands = page.locator(".cm-line").nth(2).locator(".band");
  expect(await bands.allTextContents()).toEqual(["  ", "    "]);

  await page.getByRole("button", { name: /def b\s+2–/ }).click();
  await page.keyboard.type("#/");
  expect((await lines(page))[1]).toBe("#/  def b():");
});

it("shows a suggestion before it is taken, and gives the text back on Undo", async () => {
  const page = await visit("playground.html");
  const before = await lines(page);
  expect(await page.locator(".cause").textContent()).toBe(before[3]);
  expect(await page.getByRole("button", { name: "Undo" }).isDisabled()).toBe(true);
  await press(page, "Mend it");
  expect(await lines(page)).toEqual(before);
  expect(await page.locator(".suggestion ins").innerText()).toBe(
    `  4 + ${"·".repeat(12)}self.heat(water)`,
  );
  expect(await violations(page)).toEqual([]);
  await press(page, "Take the suggestion");
  expect(await lines(page)).toEqual(before.with(3, before[3].slice(4)));
  expect(await notice(page)).toContain("Mended line 4.");
  expect(await page.locator(".faulty, .cause, .suggestion:visible").count()).toBe(0);
  await press(page, "Undo");
  expect(await lines(page)).toEqual(before);
});

it("makes a safe repair at once, and withdraws a suggestion when the text changes", async () => {
  const page = await visit(`playground.html${toHash("a\n b\ndef f():\n    c\n        d")}`);
  await press(page, "Mend it");
  expect(await lines(page)).toEqual(["a", "b", "def f():", "    c", "        d"]);
  expect(await page.locator(".suggestion").isVisible()).toBe(true);
  await replaceText(editor(page), "e");
  expect(await page.locator(".suggestion").isVisible()).toBe(false);
});

it("loads an example, and gives the earlier text back on undo", async () => {
  const page = await visit("playground.html");
  await replaceText(editor(page), "mine = 1");
  await page.getByLabel("Example").selectOption("Valid, but not to the article");
  expect(await verdicts(page)).toEqual([expect.stringContaining("line 4"), "No fault found"]);
  await editor(page).press("ControlOrMeta+z");
  expect(await lines(page)).toEqual(["mine = 1"]);
});

it("types a tab, and lets the keyboard leave", async () => {
  const page = await visit(`playground.html${toHash("")}`);
  await editor(page).press("Tab");
  expect(await page.locator(".cm-editor:focus-within").count()).toBe(0);
  await editor(page).click();
  await page.keyboard.press("Tab");
  expect(await lines(page)).toEqual(["\t"]);
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  expect(await page.locator(".cm-editor:focus-within").count()).toBe(0);
});

it("decodes a dropped file as Python does, or says why not and keeps the text", async () => {
  const page = await visit("playground.html");
  await drop(page, Buffer.from("# coding: latin-1\r\ndef thé():\r\n\tpass", "latin1"));
  await expect.poll(() => lines(page)).toEqual(["# coding: latin-1", "def thé():", "\tpass"]);
  await drop(page, Buffer.from("\ufeffpass", "utf16le"));
  await expect.poll(() => notice(page)).toMatch(/tea.py was not opened.*UTF-16/);
  expect(await lines(page)).toHaveLength(3);
});

it("opens a long file with many faults", async () => {
  const page = await visit("playground.html");
  const buffer = Buffer.from("def a():\n    b\n      c\n".repeat(20_000));
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    press(page, "Open a file"),
  ]);
  await chooser.setFiles({ name: "long.py", mimeType: "text/plain", buffer });
  await expect.poll(() => page.locator(".rules").innerText()).toContain("And 19995 more.");
  await press(page, "Copy link");
  expect(await notice(page)).toContain("too long for a link");
  await page.reload();
  await expect.poll(() => page.locator(".rules").innerText()).toContain("And 19995 more.");
});

it("shares a link that carries the text, and only ever as text", async () => {
  const source = ["def <img/src=x>():", "\t'</script><img src=x> & 100% + é'"];
  const page = await visit("playground.html", {
    permissions: ["clipboard-read", "clipboard-write"],
  });
  await replaceText(editor(page), source.join("\n"));
  await press(page, "Copy link");
  await expect.poll(() => notice(page)).toContain("copied");
  const opened = await visit(await page.evaluate(() => navigator.clipboard.readText()));
  expect(await lines(opened)).toEqual(source);
  expect(await opened.locator(".outline").innerText()).toContain("<img/src=x>");
  expect(await opened.locator("img[src]").count()).toBe(0);
});

it("says so when a link is of a newer version, and leaves the link as it is", async () => {
  const page = await visit("playground.html#v=2&source=a");
  expect(await notice(page)).toContain("newer version");
  expect(page.url()).toContain("#v=2&source=a");
});

it("fits a phone and satisfies axe, however long a line is", async () => {
  const source = `def ${"long".repeat(60)}():\npass\n`;
  const page = await visit(`playground.html${toHash(source)}`, {
    viewport: { width: 360, height: 740 },
  });
  expect(await sidewaysScroll(page)).toBe(0);
  expect(await violations(page)).toEqual([]);
});
