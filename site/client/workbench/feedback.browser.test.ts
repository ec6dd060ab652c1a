import type { Page } from "playwright-core";
import { describe, expect, it } from "vitest";
import type { Mistake } from "../../../lessons/kit.ts";
import type { Lesson } from "../../../tools/book/catalogue.ts";
import { readIfPresent, readText } from "../../../tools/book/files.ts";
import { createLoader } from "../../../tools/book/loader.ts";
import { violations } from "../../testing/browser.ts";
import {
  editor,
  lessons,
  lexWith,
  openEditor,
  press,
  reachEditor,
  replaceText,
  runTests,
  solutionOf,
  stepperSettled,
  writeCode,
} from "../../testing/workbench.ts";

const [first] = lessons;
const load = createLoader({ read: (path) => readIfPresent(path) });

describe("a failure", () => {
  it("of a known mistake has its advice", async () => {
    const [{ find, replace, advice }] = load(first.paths.mistakes).mistakes as Mistake[];
    const page = await openEditor(first);
    await writeCode(page, solutionOf(first).split(find).join(replace));
    expect(await runTests(page)).toContain(`Think: ${advice?.replaceAll("`", "")}`);
  });

  it("that comes of one of JavaScript's traps has its line", async () => {
    const page = await openEditor(first);
    await writeCode(page, solutionOf(first).replace("SYMBOLS.has(char)", "char in SYMBOLS"));
    const line = /Think: Look at line (\d+)\. in asks/.exec(await runTests(page))?.[1];
    await press(page, `Go to line ${line}`);
    expect(await page.locator(".wb-code .cm-activeLine").innerText()).toContain("char in SYMBOLS");
  });

  it("is counted among the tests of its own step", async () => {
    const page = await openEditor(first);
    await writeCode(page, solutionOf(first).replace('"keyword" :', '"word" :'));
    const [, passed, total] =
      /(\d+) of (\d+) tests pass in step 3/.exec(await runTests(page)) ?? [];
    const others = /Other failures \((\d+)\)/.exec(await page.locator(".wb-report").innerText());
    expect(Number(total) - Number(passed)).toBe(1 + Number(others?.[1] ?? 0));
  });

  it("on a generated input has only that input's prints, or names it if it hangs", async () => {
    const page = await openEditor(first);
    // Only a search calls lex so often. From then on, it is wrong on all but the shortest inputs.
    const counting = (code: string) =>
      `let calls = 0;\n${lexWith(`if (++calls > 100 && source.length > 1) ${code}`).source}`;
    await writeCode(page, counting('{ console.log("<print>"); return []; }'));
    expect((await runTests(page)).match(/<print>/g)).toEqual(["<print>"]);
    await writeCode(page, counting("for (;;);"));
    expect(await runTests(page)).toMatch(/not finish.*Input\s+lex\(/s);
  });

  it.each([
    ["namespace Tools { export const one = 1; }", "a namespace"],
    ["await 0;", "an await"],
    ['process.stdout.write("");', "Node's process"],
    ['import "./helper.ts";', "a second file, exercises/helper.ts"],
  ])("is not claimed of %s, which only Vitest can run", async (code, words) => {
    const page = await openEditor(first);
    await writeCode(page, code + solutionOf(first));
    const report = await runTests(page);
    expect(report).toMatch(/cannot check your code.*npm test/s);
    expect(report).toContain(words);
    expect(await page.locator(".sidebar .wb-tick").getAttribute("title")).toContain("terminal");
  });

  it("comes of an undeclared name that a browser has, and Node has not", async () => {
    const page = await openEditor(first);
    for (const name of ["self", "name", "location"]) {
      await writeCode(page, lexWith(`String(${name});`).source);
      expect(await runTests(page)).toContain(`${name} is not defined`);
    }
  });

  it("comes of a promise that is rejected unheard, as in Vitest", async () => {
    const page = await openEditor(first);
    await writeCode(page, `${solutionOf(first)}Promise.reject(new Error("unheard"));`);
    expect(await runTests(page)).toContain("Error: unheard");
  });

  it("of an async function is named, and troubles nothing else", async () => {
    const page = await openEditor(first);
    await writeCode(page, lexWith("null.x;").source.replace("function lex(", "async $&"));
    expect(await runTests(page)).toContain("lex returned a promise");
  });
});

it("a pass links to another way, which unfolds", async () => {
  const page = await openEditor(first);
  await writeCode(page, solutionOf(first));
  await runTests(page);
  await page.locator(".wb-report").getByRole("link", { name: "another way" }).click();
  await page.locator("details#another-way[open], details[open] #another-way").waitFor();
});

it("a challenge fails, then passes, and has no part in whether the lesson is done", async () => {
  const lesson = lessons.find(({ paths }) => paths.challenge) as Lesson;
  const page = await openEditor(lesson);
  const tick = page.locator(`.sidebar [data-lesson="${lesson.folder}"] [title]`);
  const save = async (challenge: string) => {
    await writeCode(page, solutionOf(lesson) + challenge);
    await page.keyboard.press("ControlOrMeta+S");
    return page.locator('.wb-report[aria-busy="false"]').innerText();
  };
  expect(await save("")).toMatch(/^(?!.*Challenge:).*is done/s);
  await press(page, "Test the challenge");
  await page.getByText(/Challenge: 0 of/).waitFor();
  expect(await save("")).toMatch(/Challenge: 0 of.*does not export/s);

  await page.reload();
  await reachEditor(page);
  const [name] = Object.keys(load(lesson.paths.challenge as string));
  expect(await save(`export const ${name} = () => null;`)).toMatch(
    /^(?!.*All \d).*Challenge: 0 of/s,
  );
  expect(await page.locator(".wb-report").getAttribute("data-tone")).toBe("bad");
  expect(await tick.getAttribute("title")).toBe("done");
  expect(await save(`export function ${name}(`)).toContain("Syntax error");
  expect(await tick.textContent()).toBe("syntax error");
  expect(await save(`export * from "../${lesson.paths.challenge}";`)).toContain("Challenge: all");
});

it("the stepper's picture follows its input, and the learner's code once that is chosen", async () => {
  const lesson = lessons.findLast(({ paths }) =>
    /function picture/.test(readText(paths.run)),
  ) as Lesson;
  const page = await openEditor(lesson);
  const picture = page.locator(".wb-picture");
  const drawn = () => stepperSettled(page).then(() => picture.locator("svg").innerHTML());
  const sample = await drawn();
  await writeCode(page, "const draw = 1; export {};");
  expect(await drawn()).toBe(sample);
  await page.getByRole("radio", { name: "Your code" }).check();
  await stepperSettled(page);
  expect(await picture.innerText()).toMatch(/does not export.*your code/s);
  await writeCode(page, solutionOf(lesson));
  expect(await drawn()).toBe(sample);
  await replaceText(page.getByRole("textbox", { name: "Input for the stepper" }), "forward 9");
  expect(await drawn()).not.toBe(sample);
  expect(await violations(page)).toEqual([]);
});

describe("TypeScript's help", () => {
  const CODE = "const state = { indentOn: true };\nstate.indenton;\n";
  const requests = (page: Page) => page.locator('script[src*="workbench/types"]').count();

  it.each(["http", "file"] as const)(
    "loads late, and marks, explains and completes, over %s",
    async (from) => {
      const page = await openEditor(first, { from });
      await runTests(page);
      expect(await requests(page)).toBe(0);
      await writeCode(page, CODE);
      const mark = page.locator(".cm-lintRange-error");
      await expect.poll(() => mark.allInnerTexts(), { timeout: 90_000 }).toEqual(["indenton"]);
      await mark.hover();
      expect(await page.locator(".cm-diagnostic").innerText()).toContain(
        "Did you mean 'indentOn'?",
      );
      await page.mouse.move(0, 0);
      await editor(page).getByText("state").first().hover();
      await page.locator(".wb-hover", { hasText: "indentOn: boolean" }).waitFor();
      await page.keyboard.type("state.");
      await expect
        .poll(() => page.locator(".cm-completionLabel").allInnerTexts())
        .toEqual(["indentOn"]);
    },
  );

  it("is not needed in order to do a lesson", async () => {
    const page = await openEditor(first, {
      prepare: (context) =>
        context.route("**/typescript-*.js", (route) => route.fulfill({ body: "" })),
    });
    await writeCode(page, "");
    await expect.poll(() => requests(page)).toBe(2);
    await writeCode(page, solutionOf(first));
    expect(await runTests(page)).toContain("is done");
  });
});
