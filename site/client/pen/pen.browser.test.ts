import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { PEN_EXAMPLES } from "../../shared/pen-examples.ts";
import { violations, visit } from "../../testing/browser.ts";
import { expectNote, lesson, numbered, pathIn, STEP_1 } from "../../testing/pen.ts";
import { downloadBy, press, solutionOf, storageKey } from "../../testing/workbench.ts";
import { toHash } from "../playground/link.ts";

const MINE = "# Mine </textarea><b id=injected>é\nrepeat 3:\n    forward 10\n    turn 120";

const box = (page: Page) => page.getByRole("textbox", { name: "Pen program" });
const figure = (page: Page) => page.locator(".figure");
const notice = (page: Page) => page.locator(".notice").innerText();
const kept = (page: Page) => page.locator("select > option:enabled").allTextContents();

function setDraft(page: Page, text: string, of = lesson) {
  const record = JSON.stringify({ version: 1, draft: { text, score: null }, backups: [] });
  return page.evaluate(
    ([key, value]) => localStorage.setItem(key, value),
    [storageKey(of), record],
  );
}

it.each(["http", "file"] as const)("shares a program and opens it again, by %s", async (from) => {
  const page = await visit("pen.html", {
    from,
    permissions: ["clipboard-read", "clipboard-write"],
  });
  await setDraft(page, STEP_1);
  await box(page).fill(MINE);
  await press(page, "Copy link");
  await expect.poll(() => notice(page)).toContain("copied");
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect([...new URLSearchParams(new URL(link).hash.slice(1)).keys()]).toEqual([
    "v",
    "check",
    "source",
  ]);

  const friend = await visit(link, { from });
  expect(await box(friend).inputValue()).toBe(MINE);
  await expectNote(figure(friend), "3 strokes, by our interpreter");
  expect(await pathIn(figure(friend))).toBe(await pathIn(figure(page)));
  await box(friend).pressSequentially(" ");
  expect(await friend.locator("#injected").count()).toBe(0);
  expect([await kept(friend), new URL(friend.url()).hash]).toEqual([
    [expect.stringContaining("<b id")],
    "",
  ]);
});

it("keeps a program through a reload, an example, a link and edits to them", async () => {
  const page = await visit("pen.html");
  const address = page.url();
  await box(page).fill(MINE);
  await page.reload();
  expect(await box(page).inputValue()).toBe(MINE);
  await press(page, "Fern");
  await box(page).fill("# Second");
  await page.goto(address + toHash("# Gift"));
  await expect.poll(() => box(page).inputValue()).toBe("# Gift");
  await box(page).fill("# Third");

  const later = await page.context().newPage();
  await later.goto(address);
  expect(await box(later).inputValue()).toBe("# Third");
  await press(later, "Delete");
  expect(await kept(later)).toEqual([
    expect.stringMatching(/^Second/),
    expect.stringMatching(/^Mine/),
  ]);
  await later.getByRole("combobox", { name: "Your programs" }).selectOption({ index: 2 });
  await later.reload();
  expect(await box(later).inputValue()).toBe(MINE);
});

it.each([
  [toHash(MINE)?.slice(0, -4), "damaged"],
  ["#v=2&source=a", "newer version"],
  [toHash("a".repeat(10_001)), "up to 10,000 characters"],
])("says why bad link %# was not opened", async (hash, words) => {
  const page = await visit(`pen.html${hash}`);
  expect(await notice(page)).toContain(words);
  expect(await box(page).inputValue()).toBe(PEN_EXAMPLES[0]);
});

it.each([
  ["repeat 1000000000000:\n    turn 1", "100000 statements"],
  ["to f():\n    f()\nf()", "400 calls"],
  [`f(${"1,".repeat(999)}1)`, "up to 200 characters"],
  ["while (true) { alert(1) }", "Line 1, syntax"],
  ["forward 30\nbackward 20", 'Write "forward -20"'],
  ["right 90", 'Write "turn 90"'],
  ["Forward 10", 'Write "forward 10"'],
  ["to box():\n    turn 1\nbox", 'write "box()"'],
])("stops linked program %#", async (program, words) => {
  await expectNote(figure(await visit(`pen.html${toHash(program)}`)), words);
});

it("indents after a header, keeps the picture meanwhile, and downloads it", async () => {
  const page = await visit("pen.html");
  await box(page).fill("# My star\nforward 1");
  const before = await pathIn(figure(page));
  await box(page).pressSequentially("\nrepeat 2:\nturn");
  await expectNote(figure(page), "Line 4, syntax");
  expect(await pathIn(figure(page))).toBe(before);
  expect(await figure(page).locator(".fig-faint").innerText()).toBe("An earlier picture");
  await press(page, "Download SVG");
  expect(await notice(page)).toContain("no picture to download");
  expect(await violations(page)).toEqual([]);
  await box(page).pressSequentially(" 90\nforward 1");
  await expectNote(figure(page), "3 strokes");
  const [name, path] = await downloadBy(page, "Download SVG");
  expect(name).toBe("my-star.svg");
  expect(readFileSync(path, "utf8")).toContain(` d="${await pathIn(figure(page))}"`);
});

it("undo never brings one program's text into another", async () => {
  const page = await visit("pen.html");
  await box(page).fill(MINE);
  await press(page, "Fern");
  const fern = await box(page).inputValue();
  await box(page).pressSequentially("x");
  await box(page).press("ControlOrMeta+Z");
  await box(page).press("ControlOrMeta+Z");
  expect(await box(page).inputValue()).toBe(fern);
});

it("runs the reader's own interpreter when asked, and follows it from another tab", async () => {
  const page = await visit(`pen.html${toHash("forward 1")}`);
  await page.getByRole("radio", { name: /^Yours.*19/ }).check();
  await expectNote(figure(page), "no interpreter from this lesson yet");
  expect(await figure(page).locator("svg").count()).toBe(0);
  const other = await page.context().newPage();
  await other.goto(page.url());
  await setDraft(other, STEP_1.replace("return", "pen.forward(1); return"));
  await expectNote(figure(page), "2 strokes, by your interpreter");
  await setDraft(other, 'export function draw() { throw new Error("Out of ink."); }');
  await expectNote(figure(page), "Out of ink.");
  await setDraft(other, "export function draw() { while (true) {} }");
  await expectNote(figure(page), "was stopped");
  await page.getByRole("radio", { name: /^Our/ }).check();
  await expectNote(figure(page), "1 stroke, by our interpreter");
});

/** The solution, with each text in place of the one before it. */
function edited(number: number, ...changes: [string, string][]) {
  return changes.reduce(
    (text, [old, added]) => {
      expect(text).toContain(old);
      return text.replace(old, added);
    },
    solutionOf(numbered(number)),
  );
}

it("joins the reader's lessons, runs what they invented, and says what is still ours", async () => {
  const program = "let n = 0\nwhile n != 3:\n    forward 1\n    n = n + 1";
  const page = await visit(`pen.html${toHash(program)}`);
  const borrowed = page.locator(".pen-borrowed");
  await page.getByRole("radio", { name: "Yours, from lessons 20-24" }).check();
  await expectNote(figure(page), "Line 2, syntax");
  expect(await borrowed.innerText()).toContain("all of lessons 20-24");

  const running = `if (statement.type === "custom" && statement.keyword === "while") {
      while (this.evaluate(statement.values[0])) this.runBlock(statement.body);
    }
    $&`;
  const reading = `if (this.cursor.sees("while")) {
      const { line } = this.cursor.take();
      const values = [this.expression()];
      return { type: "custom", keyword: "while", names: [], values, body: this.block(), line };
    }
    $&`;
  const comparing = 'if (operator === "!=") return left !== right ? 1 : 0; $&';
  const drafts = {
    20: edited(
      20,
      ['if (statement.type === "turn")', running],
      ['if (operator === "-")', comparing],
    ),
    21: edited(21, ['"<>="', '"<>=!"'], ['">=", "==")', '">=", "==", "!=")']),
    22: edited(22, ["throw notAStatement", reading]),
  };
  for (const [number, text] of Object.entries(drafts)) {
    await setDraft(page, text, numbered(Number(number)));
  }
  await page.reload();
  await expectNote(figure(page), "3 strokes");
  expect(await borrowed.innerText()).toMatch(/solution: all of lessons 23, 24\.$/);

  await box(page).fill("to coil(n):\n if n < 250:\n  forward n\n  turn 91\n  coil(n + 1)\ncoil(1)");
  await expectNote(figure(page), "249 strokes");
  await box(page).fill("while 1:\n    turn 1");
  await expectNote(figure(page), "100000 statements");
});

it("shows an error beside the program, in view", async () => {
  const page = await visit("pen.html", { viewport: { width: 1280, height: 800 } });
  await box(page).press("x");
  const error = await figure(page).locator(".fig-note .tone-bad").boundingBox();
  expect(error && error.y + error.height).toBeLessThan(800);
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

it("restores a deleted program after other edits and a reload", async () => {
  const page = await visit("pen.html");
  await box(page).fill(MINE);
  await press(page, "Delete");
  await press(page, "Fern");
  await box(page).fill("# Other");
  await page.reload();
  await page.getByRole("combobox", { name: "Your programs" }).selectOption({ index: 2 });
  await press(page, "Restore");
  expect(await box(page).inputValue()).toBe(MINE);
  expect([(await kept(page)).length, await page.locator("optgroup").count()]).toEqual([2, 0]);
});

it("warns when storage is blocked, and asks before the program is left", async () => {
  const block = "Object.defineProperty(window, 'localStorage', { get() { throw new Error(); } })";
  const page = await visit("pen.html", { prepare: (context) => context.addInitScript(block) });
  await box(page).fill(MINE);
  expect(await notice(page)).toContain("blocked or full");
  page.once("dialog", (dialog) => dialog.dismiss());
  await press(page, "Fern");
  expect(await box(page).inputValue()).toBe(MINE);
});
