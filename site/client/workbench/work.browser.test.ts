import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { describe, expect, it } from "vitest";
import { visit } from "../../testing/browser.ts";
import {
  codeIn as code,
  downloadBy,
  editor,
  importFile,
  lessons,
  openContents,
  openEditor,
  press,
  reachEditor,
  runTests,
  solutionOf,
  storageKey,
  writeCode,
} from "../../testing/workbench.ts";

const [first, second] = lessons;
const warning = (page: Page) => page.locator("#workbench").getByRole("alert").innerText();
const tick = (page: Page) => page.locator(`a[data-lesson="${first.folder}"] .wb-tick`);
const stored = (page: Page) => page.evaluate(() => ({ ...localStorage }));
const reload = (page: Page) => page.reload().then(() => reachEditor(page));

async function anotherTab(page: Page, folder: string) {
  const tab = await page.context().newPage();
  await tab.goto(page.url().replace(first.folder, folder));
  return reachEditor(tab);
}

describe("a draft", () => {
  it.each(["http", "file"] as const)("and its tick survive a reload, over %s", async (from) => {
    const page = await openEditor(first, { from });
    await writeCode(page, solutionOf(first));
    await runTests(page);
    await reload(page);
    expect(await tick(page).getAttribute("aria-label")).toBe("done");
    const [name, path] = await downloadBy(page, "Download");
    expect([name, readFileSync(path, "utf8")]).toEqual([`${first.folder}.ts`, solutionOf(first)]);
    await editor(page).press("x");
    expect(await tick(page).getAttribute("aria-label")).toBe("done");
  });

  it("asks for lasting storage, and is offered for export when its lesson is done", async () => {
    const counted =
      "window.asked = 0; Object(navigator.storage).persist = async () => ++window.asked > 0";
    const page = await openEditor(first, { prepare: (context) => context.addInitScript(counted) });
    expect(await page.evaluate("asked")).toBe(0);
    await writeCode(page, "// not done");
    expect(await runTests(page)).not.toContain("Export");
    await writeCode(page, solutionOf(first));
    await runTests(page);
    const [, path] = await downloadBy(page, "Export a copy");
    const { draft } = JSON.parse(readFileSync(path, "utf8")).lessons[first.folder];
    expect([draft.text, await page.evaluate("asked")]).toEqual([solutionOf(first), 1]);
  });

  it("outlives showing the solution, a reset and a reload", async () => {
    const page = await openEditor(first);
    await writeCode(page, "// mine");
    await page.locator("#theSolution summary").click();
    expect(await code(page)).toBe("// mine");
    await press(page, "Reset");
    expect(await code(page)).toContain("todo(1)");
    await press(await reload(page), "Undo reset");
    expect(await code(page)).toBe("// mine");
  });

  it("is shared by two tabs, and a third on another lesson keeps its own", async () => {
    const page = await openEditor(first);
    const twin = await anotherTab(page, first.folder);
    const other = await anotherTab(page, second.folder);
    await writeCode(page, "// one");
    await expect.poll(() => code(twin)).toBe("// one");
    await writeCode(other, "// elsewhere");
    await writeCode(twin, "// two");
    await expect.poll(() => code(page)).toBe("// two");
    await tick(other).waitFor({ state: "attached" });
    expect(await code(await reload(other))).toBe("// elsewhere");
  });
});

describe("export and import", () => {
  it("carry every draft to another browser, and keep the draft that was there", async () => {
    const source = await openEditor(first);
    await writeCode(source, "// carried");
    await writeCode(await anotherTab(source, second.folder), "// too");
    await expect.poll(() => stored(source)).toHaveProperty([storageKey(second)]);
    await openContents(source);
    const [, path] = await downloadBy(source, "Export drafts");
    const page = await openEditor(first);
    await writeCode(page, "// was here");
    expect(await importFile(page, readFileSync(path))).toContain("Imported 2 drafts");
    expect(await code(page)).toBe("// carried");
    await page.getByText("Earlier drafts (1)").click();
    await page.getByRole("button", { name: "Restore" }).click();
    expect(await code(page)).toBe("// was here");
  });

  it("take a lesson's own file, however it was saved, and tick what passes in it", async () => {
    const page = await visit("index.html");
    const windows = Buffer.from(`\ufeff${solutionOf(first).replaceAll("\n", "\r\n")}`, "utf16le");
    expect(await importFile(page, windows, "mine.ts")).toContain(`such as ${first.folder}.ts`);
    expect(await importFile(page, windows, `${first.folder} (1).ts`)).toContain("Imported 1 draft");
    expect(JSON.parse((await stored(page))[storageKey(first)]).draft.text).toBe(solutionOf(first));
    await page.getByRole("link", { name: "Continue: lesson 2" }).waitFor();
  });

  it.each([
    ['{"kind": "offside-work", "ver', "cut short"],
    ['{"kind": "offside-work", "version": 2}', "a newer Offside"],
    ['{"kind": "offside-work", "version": 1, "lessons": {"<img src=x>": 1}}', "<img src=x>"],
  ])("refuse %s, and change nothing", async (text, cause) => {
    const page = await visit("index.html");
    expect(await importFile(page, Buffer.from(text))).toContain(cause);
    expect(await stored(page)).toEqual({});
  });
});

describe("storage that is", () => {
  it("blocked gets a warning, and the lesson can still be done and exported", async () => {
    const blocked = `Object.defineProperty(window, "localStorage", {
      get() { throw new DOMException("denied", "SecurityError"); } })`;
    const page = await openEditor(first, { prepare: (context) => context.addInitScript(blocked) });
    expect(await warning(page)).toContain("blocks storage");
    await writeCode(page, solutionOf(first));
    expect(await runTests(page)).toContain("Next");
    await openContents(page);
    const [, path] = await downloadBy(page, "Export drafts");
    const { lessons: exported } = JSON.parse(readFileSync(path, "utf8"));
    expect(exported[first.folder].draft.text).toBe(solutionOf(first));
  });

  it("full gets a warning, which goes when there is room again", async () => {
    const page = await openEditor(first);
    await page.evaluate(() => {
      for (let size = 1 << 23; size > 0; size >>= 1) {
        try {
          localStorage.setItem(`filler ${size}`, "x".repeat(size));
        } catch {}
      }
    });
    await writeCode(page, "// no room");
    expect(await warning(page)).toContain("storage is full");
    await page.evaluate(() => localStorage.clear());
    await editor(page).press("!");
    expect(await warning(page)).toBe("");
    expect(await code(await reload(page))).toBe("// no room!");
  });

  it.each([
    ["damaged", "{oops", "set aside"],
    ["from a newer version", '{"version":2}', "a newer Offside"],
  ])("%s gets a warning, and is not destroyed", async (_, record, words) => {
    const page = await openEditor(first);
    await page.evaluate(
      ([key, json]) => localStorage.setItem(key, json),
      [storageKey(first), record],
    );
    await reload(page);
    await writeCode(page, "// new work");
    expect(await warning(page)).toContain(words);
    expect(Object.values(await stored(page))).toContain(record);
  });
});
