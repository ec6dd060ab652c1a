import type { Page } from "playwright-core";
import { describe, expect, it } from "vitest";
import { readText } from "../../../tools/book/files.ts";
import { lessonAddress } from "../../generator/addresses.ts";
import { EXAMPLES } from "../../shared/examples.ts";
import { sidewaysScroll, type VisitOptions, violations, visit } from "../../testing/browser.ts";
import { lessons, openEditor, press, replaceText, writeCode } from "../../testing/workbench.ts";

const [lesson] = lessons.filter(({ paths }) =>
  /widget find-disagreement/.test(readText(paths.text)),
);
const PATIENTLY = { timeout: 100_000 };

/** A search takes its first seed from Math.random. */
const SEEDED: VisitOptions = {
  prepare: (context) => context.addInitScript("{ let n = 0; Math.random = () => ++n / 2 ** 20; }"),
};

const source = (page: Page) => page.getByRole("textbox", { name: "Python source" });
const expectAnswer = (page: Page, widget: string, pattern: RegExp) =>
  expect.poll(() => page.locator(`.${widget} .answer`).innerText(), PATIENTLY).toMatch(pattern);

describe("Ask Python", () => {
  it("loads on request, shows progress, follows the text, and never runs it", async () => {
    const requests: string[] = [];
    const page = await visit("playground.html", {
      prepare: async (context) => context.on("request", (request) => requests.push(request.url())),
    });
    expect(requests.join()).not.toMatch(/python|pyodide/);
    await press(page, "Ask Python");
    await page.getByRole("progressbar").waitFor();
    await expectAnswer(
      page,
      "ask-python",
      /^CPython 3\.\d+.*IndentationError on line 5\sunindent/is,
    );

    await replaceText(source(page), "while True:\n    pass\n");
    await expectAnswer(page, "ask-python", /It parses/);

    for (const { name } of EXAMPLES) {
      await page.getByLabel("Example").selectOption(name);
      const ours = await page.locator(".rules .verdict:last-child > :nth-child(2)").innerText();
      await expectAnswer(
        page,
        "ask-python",
        new RegExp(/\w+ on line \d+/.exec(ours)?.[0] ?? "parses"),
      );
    }
    expect(requests.filter((url) => url.endsWith(".wasm"))).toHaveLength(1);
  });

  it("says when its download was damaged, and works on the next try", async () => {
    const page = await visit(lessonAddress(lesson), {
      prepare: (context) =>
        context.route("**/*.wasm", (route) => route.fulfill({ body: "" }), { times: 1 }),
    });
    await source(page).fill("if a:\n        b\n\tc");
    await press(page, "Ask Python");
    await expectAnswer(page, "ask-python", /arrived damaged. Try again/);
    await source(page).fill("if a:\n        b\n\td");
    await expectAnswer(page, "ask-python", /^$/);
    await press(page, "Ask Python");
    await expectAnswer(page, "ask-python", /TabError on line 3/);
  });

  it("says that it needs a server, on file://", async () => {
    const page = await visit("playground.html", { from: "file" });
    await press(page, "Ask Python");
    await expectAnswer(page, "ask-python", /needs a web server.*npm start/s);
  });
});

describe("Find a disagreement", () => {
  async function find(page: Page, pattern: RegExp) {
    await press(page, "Find a disagreement");
    await expectAnswer(page, "find-disagreement", pattern);
  }

  it("has something to show a reader who has written nothing", async () => {
    const page = await visit(lessonAddress(lesson), {
      ...SEEDED,
      viewport: { width: 360, height: 740 },
    });
    await find(page, /does not run yet.*article’s rule/s);
    await page.getByLabel("The article’s rule").check();
    await find(page, /They differ.*article’s rule.*CPython/is);
    expect(await sidewaysScroll(page)).toBe(0);
    for (const colorScheme of ["light", "dark"] as const) {
      await page.emulateMedia({ colorScheme });
      expect(await violations(page)).toEqual([]);
    }

    await page.getByLabel("The solution").check();
    await press(page, "Find a disagreement");
    await press(page, "Stop");
    await expectAnswer(page, "find-disagreement", /^Stopped/);
  });

  it("shrinks a draft's fault to a few lines, shows it as text, and survives a loop", async () => {
    const page = await openEditor(lesson, SEEDED);
    const draft = (body: string) => `export function firstError(source: string) { ${body} }`;
    await writeCode(page, draft('return { kind: "<i>Mine</i>", line: 1, message: "no" };'));
    await find(page, /They differ.*<i>Mine<\/i> on line 1/s);

    await writeCode(page, draft("return null;"));
    await expectAnswer(page, "find-disagreement", /^$/);
    await find(page, /Your analyser\s+No fault found.*CPython.*Error on line/is);
    expect(await page.locator(".find-disagreement .line").count()).toBeLessThanOrEqual(6);

    await writeCode(page, draft("while (source.length > 9) {} return null;"));
    await find(page, /did not finish, and was stopped/);
  });

  it("finds none in the solution", async () => {
    const page = await visit(lessonAddress(lesson), SEEDED);
    await page.getByLabel("The solution").check();
    await find(page, /^No disagreement with CPython [\d.]+ in 2,000 programs/);
    await page.getByLabel("Your analyser").check();
    await expectAnswer(page, "find-disagreement", /^$/);
  });
});
