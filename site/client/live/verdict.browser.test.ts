import { renameSync } from "node:fs";
import { join } from "node:path";
import type { Route } from "playwright-core";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import type { Lesson } from "../../../tools/book/catalogue.ts";
import { copyWorkbook } from "../../../tools/book/testing/workbook.ts";
import { lessonAddress } from "../../generator/addresses.ts";
import { preview } from "../../server/preview.ts";
import { violations, visit } from "../../testing/browser.ts";
import {
  lessons,
  press,
  reachEditor,
  runTests,
  solutionOf,
  writeCode,
  writtenUpTo,
} from "../../testing/workbench.ts";

const third = lessons[2];
const { exercise } = third.paths;
const right = solutionOf(third);
const BAD_PARAMETER = `${right}function help(a?: number, b: number) {}`;

/** `npm start` on a copy of the workbook, with a page open at `lesson`. */
async function started(lesson: Lesson = third, files: Record<string, string> = {}) {
  const workbook = copyWorkbook();
  for (const [path, text] of Object.entries(files)) workbook.write(path, text);
  const server = await preview({ root: workbook.root, port: 0, report: vi.fn() });
  onTestFinished(server.close);
  const page = await visit(server.url + lessonAddress(lesson), { expected: /Failed to load/ });
  const tick = page.locator(`.sidebar [data-lesson="${lesson.folder}"] [title]`);
  return {
    ...workbook,
    page: await reachEditor(page),
    home: () => page.goto(server.url),
    report: () => page.locator(".wb-report").innerText(),
    tick: () => tick.evaluateAll((all) => all.map((one) => one.getAttribute("title")).join()),
    onVerdict: (handle: (route: Route) => unknown) =>
      page.route("**/live/exercises/*", (route) =>
        route.request().method() === "POST" ? handle(route) : route.continue(),
      ),
  };
}

describe("under npm start, a lesson is done only on Vitest's word", () => {
  it("so not with a required parameter after an optional one", async () => {
    const { page, report, tick, home } = await started();
    await writeCode(page, right);
    await runTests(page);
    await expect.poll(report).toContain("Lesson 3 is done");
    expect(await tick()).toBe("done");
    await writeCode(page, BAD_PARAMETER);
    expect(await runTests(page)).not.toContain("is done");
    await expect.poll(report).toMatch(/Syntax error.*Vitest.*required parameter cannot follow/s);
    expect(await tick()).toBe("syntax error");
    await home();
    await page.getByRole("link", { name: "Continue: lesson 3" }).waitFor();
    expect(await page.locator(".lessons .wb-fault").innerText()).toBe("syntax error");
    expect(await violations(page)).toEqual([]);
  });

  it("so with Set.union only if this Node has it", async () => {
    const { page, report, tick } = await started();
    const union = "$& new Set().union(new Set());";
    await writeCode(page, right.replace(/^export function .*\{$/m, union));
    await runTests(page);
    const hasUnion = "union" in Set.prototype;
    await expect.poll(report).toContain(hasUnion ? "is done" : "union is not a function");
    expect((await tick()) === "done").toBe(hasUnion);
  });

  it("so not while the server hangs, which holds up no run, nor when it has stopped", async () => {
    const { page, report, tick, onVerdict } = await started();
    const held: Route[] = [];
    await onVerdict((route) => held.push(route));
    await writeCode(page, right);
    expect(await runTests(page)).toContain("Vitest is checking");
    expect(await page.locator(".wb-tick-done, .wb-passes").count()).toBe(0);
    await writeCode(page, `${right}const = 1;`);
    expect(await runTests(page)).toContain("Syntax error");
    // The late answer is about code that has gone.
    await Promise.all([
      page.waitForEvent("requestfinished", (one) => one.method() === "POST"),
      held[0].continue(),
    ]);
    await onVerdict((route) => route.abort());
    expect([await tick(), await report()]).toEqual([
      "syntax error",
      expect.stringContaining("Syntax error"),
    ]);
    await writeCode(page, right);
    await runTests(page);
    await expect.poll(report).toMatch(/Vitest could not check.*npm start/s);
    expect(await tick()).toBe("Vitest has yet to check it");
    await page.unrouteAll();
    await page.reload();
    await expect.poll(tick).toBe("done");
  });

  it("also where the code comes from another editor", async () => {
    const { write, report, tick, onVerdict } = await started(third, { [exercise]: right });
    await expect.poll(tick).toBe("done");
    const held: Route[] = [];
    await onVerdict((route) => held.push(route));
    write(exercise, BAD_PARAMETER);
    await expect.poll(() => held.length).toBe(1);
    expect(`${await tick()} ${await report()}`).not.toContain("done");
    await onVerdict((route) => route.continue());
    await held[0].continue();
    await expect.poll(tick).toBe("syntax error");
    await expect.poll(report).toContain("required parameter");
  });

  it("which it has for code that the browser cannot run, and for a challenge", async () => {
    const lesson = lessons.find(({ paths }) => paths.challenge) as Lesson;
    const { page, report, tick } = await started(lesson);
    await writeCode(page, `${solutionOf(lesson)}namespace Tools { export const one = 1; }`);
    await runTests(page);
    await expect.poll(tick).toBe("done");
    expect(await report()).toContain("is done");
    await press(page, "Test the challenge");
    await expect.poll(report).toMatch(/Challenge: 0 of.*does not export/s);
  });
});

it("a merge conflict and a renamed exercise are each named, unasked", async () => {
  const conflict = `<<<<<<< HEAD\n// mine\n=======\n// theirs\n>>>>>>> main\n${right}`;
  const { page, root, report, tick } = await started(third, { [exercise]: conflict });
  await expect.poll(tick).toBe("merge conflict");
  await expect.poll(report).toContain("has a merge conflict");
  renameSync(join(root, exercise), join(root, "exercises/03-mine.ts"));
  await expect.poll(tick).toBe("renamed");
  expect(await page.locator(".wb-pane").innerText()).toContain("renamed to exercises/03-mine.ts");
});

it("a fresh browser finds the learner's step", async () => {
  const { page, home } = await started(third, {
    [lessons[0].paths.exercise]: solutionOf(lessons[0]),
    [exercise]: writtenUpTo(third, 2),
  });
  await expect.poll(() => page.locator(".wb-steps [aria-current]").innerText()).toBe("3");
  await page.evaluate(() => localStorage.clear());
  await home();
  await page.getByRole("link", { name: "Continue: lesson 3, step 3" }).waitFor();
});
