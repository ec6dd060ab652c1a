import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Page, Route } from "playwright-core";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { readLesson } from "../../../tools/book/catalogue.ts";
import { resetExercise, undoReset } from "../../../tools/learner/store/reset.ts";
import { preview } from "../../server/preview.ts";
import { violations, visit } from "../../testing/browser.ts";
import {
  codeIn,
  downloadBy,
  editor,
  importFile,
  openContents,
  press,
  reachEditor,
  runTests,
  writeCode,
} from "../../testing/workbench.ts";
import { EXERCISE, PAGE, smallWorkbook } from "../../testing/workbook.ts";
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
    page: await reachEditor(page),
    root,
    port: server.port,
    lesson: readLesson(FOLDER, root),
    read,
    backup: () => read(`.offside/backups/0001/${EXERCISE}`),
    save: (text: string) => write(EXERCISE, text),
    async stop() {
      running = false;
      await server.close();
    },
    async startAgain() {
      server = await preview({ root, port: server.port, report: vi.fn() });
      running = true;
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

  it.each(["the page is reloaded", "the server is stopped"])(
    "an old copy that is saved over the page's work does not destroy it, though %s",
    async (meanwhile) => {
      const { page, read, save, stop, startAgain } = await started({ file: "// old" });
      await writeCode(page, "// an evening's work");
      await expect.poll(read).toBe("// an evening's work");
      const url = page.url();
      await page.goto("about:blank");
      if (meanwhile.includes("stopped")) await stop();
      save("// old");
      if (meanwhile.includes("stopped")) await startAgain();
      await page.goto(url);
      expect(await codeIn(await reachEditor(page))).toBe("// old");
      await restoreEarlier(page);
      await expect.poll(read).toBe("// an evening's work");
    },
  );

  it.each(["a reset", "an outside save"])(
    "Ctrl+Z after %s does not garble the file",
    async (how) => {
      const { page, read, save } = await started();
      await page.getByRole("link", { name: /Write step 1/ }).click();
      await page.keyboard.type("return whole;");
      await expect.poll(read).toContain("return whole;");
      if (how === "a reset") await press(page, "Reset");
      else save(String(read()).replace("return whole;", "todo(1);"));
      await expect.poll(() => codeIn(page)).toContain("todo(1)");
      const before = await codeIn(page);
      await editor(page).press("ControlOrMeta+Z");
      expect(await codeIn(page)).toBe(before);
      await page.keyboard.type("x");
      await editor(page).press("ControlOrMeta+Z");
      expect(await codeIn(page)).toBe(before);
    },
  );

  it("undoing a reset is the same in the page and the terminal", async () => {
    const { page, root, lesson, read, save } = await started();
    await writeCode(page, "// in the page");
    await expect.poll(read).toBe("// in the page");
    save("// outside");
    resetExercise(lesson, "reset", root);
    await press(page, "Undo reset");
    await expect.poll(() => codeIn(page)).toBe("// outside");
    expect(undoReset([lesson], root)).toBeUndefined();

    await page.getByRole("button", { name: "Reset", exact: true }).dblclick({ delay: 200 });
    await page.getByRole("button", { name: "Undo reset" }).waitFor();
    await runTests(page);
    expect(read()).toContain("todo(1)");
    undoReset([lesson], root);
    expect(read()).toBe("// outside");
  });

  it("a deleted exercise is said to be missing, and its text is kept", async () => {
    const { page, root, read } = await started({ file: "// mine" });
    rmSync(join(root, EXERCISE));
    await expect.poll(() => pane(page)).toContain(`${EXERCISE} is missing`);
    expect(await pane(page)).not.toContain("Saved");
    await restoreEarlier(page);
    await expect.poll(read).toBe("// mine");
  });

  it("each earlier draft shows what sets it apart, and opens to be read", async () => {
    const { page, save } = await started({ file: "// same\n// <b>one</b>" });
    for (const word of ["two", "three", "two", "four"]) {
      save(`// same\n// ${word}`);
      await expect.poll(() => codeIn(page)).toContain(word);
    }
    await page.getByText("Earlier drafts (3)").click();
    const lines = page.locator(".wb-draft code");
    expect(await lines.allInnerTexts()).toEqual(["// two", "// three", "// <b>one</b>"]);
    await lines.last().click();
    const shown = page.locator(".wb-draft pre").last();
    await expect.poll(() => shown.textContent()).toBe("// same\n// <b>one</b>\n");
    expect(await shown.locator("mark").allTextContents()).toEqual(["// <b>one</b>\n"]);
    expect(await violations(page)).toEqual([]);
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
    const saveFirst = (route: Route) => {
      save("// file");
      return route.continue();
    };
    await page.route("**/live/exercises/*", saveFirst, { times: 1 });
    await writeCode(page, "// page");
    await expect.poll(() => pane(page)).toContain(`Other code was in ${EXERCISE}`);
    expect([read(), await codeIn(page)]).toEqual(["// file", "// file"]);
    await restoreEarlier(page);
    await expect.poll(read).toBe("// page");
    await expect.poll(() => pane(page)).not.toContain("Other code");
  });

  it("two tabs and the file end with the same code", async () => {
    const { page, read } = await started({ file: "// old" });
    const twin = await page.context().newPage();
    await twin.goto(page.url());
    await writeCode(await reachEditor(twin), "// one");
    await expect.poll(() => codeIn(page)).toBe("// one");
    await writeCode(page, "// two");
    await expect.poll(async () => [read(), await codeIn(twin)]).toEqual(["// two", "// two"]);
    expect(await pane(twin)).not.toMatch(/Other code|Earlier drafts/);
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
  it("the page says so, and the next run saves its edits without a reload", async () => {
    const { page, read, stop, startAgain } = await started({ file: "// old" });
    const loads = vi.fn();
    page.on("load", loads);
    await stop();
    await writeCode(page, "// meanwhile");
    await expect.poll(() => pane(page)).toMatch(/Not yet saved.*npm start.*stay in this browser/s);
    await startAgain();
    await expect.poll(read).toBe("// meanwhile");
    await expect.poll(() => pane(page)).not.toContain("npm start");
    await page.keyboard.type(", and after");
    await expect.poll(read).toBe("// meanwhile, and after");
    expect(loads).not.toHaveBeenCalled();
  });

  it("another workbook on its port gets none of its edits", async () => {
    const { page, port, read, stop, startAgain } = await started();
    await stop();
    await writeCode(page, "// of the first");
    const { root } = smallWorkbook();
    const other = await preview({ root, port, report: vi.fn() });
    try {
      await expect.poll(() => pane(page)).toContain("another workbook");
      await page.reload();
      await runTests(await reachEditor(page));
      expect([await codeIn(page), existsSync(join(root, EXERCISE))]).toEqual([
        expect.stringContaining("todo(1)"),
        false,
      ]);
    } finally {
      await other.close();
    }
    await startAgain();
    await page.reload();
    await expect.poll(read).toBe("// of the first");
  });

  it("or hangs, the tests do not wait for it", async () => {
    const { page } = await started();
    await page.route("**/live/exercises/*", () => {});
    await writeCode(page, "export const half = () => 4;");
    await runTests(page);
    // A save that had been waited for would have given up, and said so.
    expect(await pane(page)).toMatch(/^(?!.*does not answer).*Not yet saved/s);
  });
});

describe("a draft of version 1", () => {
  it("goes into a file that is not begun", async () => {
    const { read } = await started({ stored: "// draft" });
    await expect.poll(read).toBe("// draft");
  });

  it("leaves a begun file alone, and joins its history", async () => {
    const { page, read } = await started({ stored: "// draft", file: "// file" });
    await expect.poll(() => pane(page)).toContain("Other code was in");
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
    expect(await page.locator("#your-work").innerText()).toContain(`Other code was in ${EXERCISE}`);
    expect(read()).toBe("// carried");
  });
});
