import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { preview } from "../../server/preview.ts";
import { violations, visit } from "../../testing/browser.ts";
import { EXERCISE, PAGE, smallWorkbook } from "../../testing/workbook.ts";
import {
  codeIn,
  downloadBy,
  editor,
  importFile,
  openContents,
  press,
  reachBench,
  writeCode,
} from "../workbench/testing.ts";
import { writeExport, writeRecord } from "../workbench/work/format.ts";
import { KEY_PREFIX } from "../workbench/work/store.ts";

const FOLDER = "01-halve";
const draft = (text: string) => ({ draft: { text, score: null }, backups: [] });
const pane = (page: Page) => page.locator(".wb-pane").innerText();

/** `npm start` on a workbook of the test's own. `file` is its exercise, and `stored` an old draft. */
async function started({ file = "", stored = "", script = "" } = {}) {
  const { root, write } = smallWorkbook();
  if (file) write(EXERCISE, file);
  let server = await preview({ root, port: 0, report: vi.fn() });
  let running = true;
  onTestFinished(() => (running ? server.close() : undefined));
  const origin = new URL(server.url).origin;
  const localStorage = stored
    ? [{ name: KEY_PREFIX + FOLDER, value: writeRecord(draft(stored)) }]
    : [];
  const page = await visit(server.url + PAGE, {
    storageState: { cookies: [], origins: [{ origin, localStorage }] },
    expected: /Failed to load resource/,
    prepare: (context) => context.addInitScript(script),
  });
  const read = (path = EXERCISE) =>
    existsSync(join(root, path)) && readFileSync(join(root, path), "utf8");
  return {
    page: await reachBench(page),
    root,
    read,
    backup: () => read(`.offside/backups/0001/${EXERCISE}`),
    save: (text: string) => write(EXERCISE, text),
    async stop() {
      running = false;
      await server.close();
    },
    /** The page hears of the new run, and reloads. */
    async startAgain() {
      const reloaded = page.waitForEvent("load");
      server = await preview({ root, port: server.port, report: vi.fn() });
      running = true;
      await reloaded;
      await reachBench(page);
    },
  };
}

async function restoreEarlier(page: Page) {
  await page.getByText("Earlier drafts").last().click();
  await page.getByRole("button", { name: "Restore" }).first().click();
}

describe("under npm start", () => {
  it("a save in either place shows in the other, and the caret stays", async () => {
    const { page, read, save } = await started({ file: "one\ntwo\nthree" });
    expect(await pane(page)).toContain(`Saved in ${EXERCISE}`);
    await editor(page).getByText("two").click();
    await page.keyboard.press("End");
    await page.keyboard.type("1");
    await expect.poll(read).toBe("one\ntwo1\nthree");
    save("zero\none\n// two1\nthree!");
    await expect.poll(() => codeIn(page)).toContain("zero");
    await page.keyboard.type("2");
    await expect.poll(read).toBe("zero\none\n// two12\nthree!");
  });

  it("an editor that saves an old copy over the page's work does not destroy it", async () => {
    const { page, read, save } = await started({ file: "// old" });
    await writeCode(page, "// an evening's work");
    await expect.poll(read).toBe("// an evening's work");
    save("// old, saved again");
    await expect.poll(() => codeIn(page)).toBe("// old, saved again");
    await restoreEarlier(page);
    await expect.poll(read).toBe("// an evening's work");
  });

  it("keys that are typed while a save is on its way are saved after it", async () => {
    const { page, read } = await started({ file: "// " });
    const keys = ["b", "c"];
    await page.route("**/live/exercises/*", async (route) => {
      await page.keyboard.type(keys.shift() ?? "");
      await route.continue();
    });
    await writeCode(page, "// a");
    await expect.poll(read).toBe("// abc");
    await expect.poll(() => pane(page)).toContain("Saved in");
  });

  it("a file that changes just before a save arrives is not written over", async () => {
    const { page, read, save } = await started({ file: "// old" });
    await page.route("**/live/exercises/*", (route) => {
      save("// file");
      return route.continue();
    });
    await writeCode(page, "// page");
    await expect.poll(() => pane(page)).toContain("hold different code");
    expect([read(), await codeIn(page)]).toEqual(["// file", "// page"]);
    await page.getByText("Where they differ").click();
    await expect.poll(() => pane(page)).toMatch(/File\s+\/\/ file\s+Page\s+\/\/ page/);
    expect(await violations(page)).toEqual([]);
  });

  it("two tabs and the file end with the same code", async () => {
    const { page, read } = await started({ file: "// old" });
    const twin = await page.context().newPage();
    await twin.goto(page.url());
    await writeCode(await reachBench(twin), "// one");
    await expect.poll(() => codeIn(page)).toBe("// one");
    await writeCode(page, "// two");
    await expect.poll(async () => [read(), await codeIn(twin)]).toEqual(["// two", "// two"]);
    expect(await pane(twin)).not.toContain("different");
  });

  it("a reset makes the usual backup, with the last keys typed, and can be undone", async () => {
    const { page, read, backup } = await started({ file: "// old" });
    await writeCode(page, "// mine");
    await press(page, "Reset");
    await expect.poll(read).toContain("todo(1)");
    expect(backup()).toBe("// mine");
    await press(page, "Undo reset");
    await expect.poll(read).toBe("// mine");
  });

  it("a file that cannot be written is named, and the draft waits for it", async () => {
    const { page, root, read, save } = await started({ file: "a\0\0\0" });
    await writeCode(page, "// mine");
    await expect
      .poll(() => pane(page))
      .toMatch(/Not yet saved.*is not text.*stay in this browser/s);
    expect(read()).toBe("a\0\0\0");
    rmSync(join(root, EXERCISE));
    await expect.poll(read).toBe("// mine");
    save("// on");
    await expect.poll(() => codeIn(page)).toBe("// on");
  });

  it("blocked storage is no matter while the file can be saved", async () => {
    const script = `Object.defineProperty(window, "localStorage", { get() { throw new Error(); } })`;
    const { page, read, stop } = await started({ script });
    await writeCode(page, "// mine");
    await expect.poll(read).toBe("// mine");
    expect(await pane(page)).not.toContain("storage");
    await stop();
    await writeCode(page, "// more");
    await expect.poll(() => pane(page)).toContain("last only while this page is open");
  });
});

describe("when the server stops", () => {
  it("the page says so, and its draft is saved by the next run", async () => {
    const { page, read, stop, startAgain } = await started({ file: "// old" });
    await stop();
    await writeCode(page, "// meanwhile");
    await expect.poll(() => pane(page)).toMatch(/Not yet saved.*npm start.*stay in this browser/s);
    await startAgain();
    await expect.poll(read).toBe("// meanwhile");
    await expect.poll(() => pane(page)).not.toContain("npm start");
  });

  it("and both sides change, the page's code can be chosen, and the file's is backed up", async () => {
    const { page, read, save, backup, stop, startAgain } = await started({ file: "// old" });
    await stop();
    await writeCode(page, "// page");
    save("// file");
    await startAgain();
    await editor(page).press("ControlOrMeta+S");
    await page.locator('.wb-report[aria-busy="false"]').waitFor();
    expect(read()).toBe("// file");
    await press(page, "Use the page’s code");
    await expect.poll(read).toBe("// page");
    expect(backup()).toBe("// file");
  });
});

describe("a draft of version 1", () => {
  it("goes into a file that is not begun", async () => {
    const { read } = await started({ stored: "// draft" });
    await expect.poll(read).toBe("// draft");
  });

  it("waits beside a begun file, and is kept if the file is chosen", async () => {
    const { page, read } = await started({ stored: "// draft", file: "// file" });
    await press(page, "Use the file’s code");
    expect([await codeIn(page), read()]).toEqual(["// file", "// file"]);
    await restoreEarlier(page);
    await expect.poll(read).toBe("// draft");
  });

  it("is imported into the file, but not over work, and the file is exported", async () => {
    const { page, read } = await started();
    const exported = Buffer.from(writeExport({ [FOLDER]: draft("// carried") }));
    expect(await importFile(page, exported)).toContain("saved 1 draft in exercises/");
    expect(read()).toBe("// carried");
    await openContents(page);
    expect(readFileSync((await downloadBy(page, "Export drafts"))[1])).toEqual(exported);
    expect(await importFile(page, Buffer.from("// other"), `${FOLDER}.ts`)).toContain("saved 0");
    expect(await page.locator("#your-work").innerText()).toContain(
      "Lesson 1 has a draft that differs",
    );
    expect(read()).toBe("// carried");
  });
});
