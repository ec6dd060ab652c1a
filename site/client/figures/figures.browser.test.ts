import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Locator, Page } from "playwright-core";
import { expect, it } from "vitest";
import { site, visit } from "../../testing/browser.ts";

/** A phone, a narrow column, and two laptops. */
const WINDOWS = [360, 560, 1024, 1280];
const NARROWEST_SLIDER = 140;

async function wake(figure: Locator): Promise<Locator> {
  await figure.scrollIntoViewIfNeeded();
  await figure.and(figure.page().locator(".fig-live")).waitFor();
  return figure;
}

function named(page: Page, name: string): Promise<Locator> {
  return wake(page.locator(`[data-figure="${name}"]`));
}

/** Turns the knob through every value, and lists the rules that the figure breaks. */
function faultsOf(figure: Element, narrowest: number): string[] {
  const slider = figure.querySelector(".fig-live .fig-knob input") as HTMLInputElement;
  const faults = new Set<string>();
  if (slider.offsetWidth < narrowest) faults.add(`its slider is ${slider.offsetWidth} px wide`);
  const buttons = figure.querySelectorAll<HTMLElement>(".fig-knob button");
  if (new Set(Array.from(buttons, ({ offsetTop }) => offsetTop)).size > 1) {
    faults.add("its buttons are on two rows");
  }
  const layout = (): string[] => [
    `its height is ${Math.round(figure.getBoundingClientRect().height)}`,
    `its slider is at ${slider.offsetLeft}`,
    ...Array.from(
      figure.querySelectorAll<HTMLElement>(".fig-source, .fig-diagram"),
      (part) => `a part is at ${part.offsetLeft}, ${part.offsetTop}`,
    ),
  ];
  const first = layout();
  for (let value = +slider.min; value <= +slider.max; value += +slider.step) {
    slider.valueAsNumber = value;
    slider.dispatchEvent(new Event("input"));
    for (const [nth, now] of layout().entries()) {
      if (now !== first[nth]) faults.add(`${first[nth]}, and then ${now}`);
    }
    for (const body of figure.querySelectorAll(".fig-body")) {
      if (body.scrollWidth > body.clientWidth + 1) faults.add("a part scrolls sideways");
    }
    for (const code of figure.querySelectorAll("code, textarea, .fig-sketch, .fig-box")) {
      if (!code.closest('[translate="no"]')) faults.add("code may be translated");
    }
  }
  return Array.from(faults, (fault) => `${figure.getAttribute("data-figure")}: ${fault}`);
}

/** A figure measures itself again a moment after its width has changed. */
function settled(): Promise<unknown> {
  return new Promise((done) =>
    requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(done, 350))),
  );
}

const withKnobs = site.addresses.filter((address) =>
  readFileSync(join(site.outDir, address), "utf8").includes('class="fig-knob"'),
);

it.each(withKnobs)("the figures of %s hold still, fit, and have a wide slider", async (address) => {
  const page = await visit(address);
  const figures = await page.locator("[data-figure]:has(.fig-knob)").all();
  await wake(figures[0]);
  for (const width of WINDOWS) {
    await page.setViewportSize({ width, height: 800 });
    await page.evaluate(settled);
    for (const figure of figures) {
      expect.soft(await figure.evaluate(faultsOf, NARROWEST_SLIDER), `at ${width} px`).toEqual([]);
    }
  }
});

it("a time line plays from its start, pauses, and stops at its end or at a touch", async () => {
  const page = await visit("lessons/18-mend-it.html", {
    prepare: (context) => context.clock.install(),
  });
  const figure = await named(page, "beam");
  await page.clock.pauseAt(Date.now() + 60_000);
  const [button, slider] = [figure.locator(".fig-play"), figure.getByRole("slider")];
  const after = async (ms: number) => {
    await page.clock.runFor(ms);
    return `${await slider.inputValue()} ${await button.textContent()}`;
  };
  await button.click();
  expect([await after(0), await after(1500)]).toEqual(["1 Pause", "3 Pause"]);
  await button.click();
  expect(await after(5000)).toBe("3 Play");
  expect(await figure.getByRole("status").textContent()).toContain("widths 0 4 4, cost 4");
  await button.click();
  expect([await after(0), await after(5000)]).toEqual(["3 Pause", "5 Play"]);
  await button.click();
  await slider.press("ArrowRight");
  expect(await after(5000)).toBe("2 Play");
});

it("lesson 1's line snaps from block to block, by pointer or key, and the drawing follows", async () => {
  const figure = await named(await visit("lessons/01-naive-lexer.html"), "preview");
  const [{ mouse, keyboard }, handle] = [figure.page(), figure.locator(".fig-handle")];
  const shown = async () => ({
    width: (await figure.locator(".fig-drag code").textContent())?.indexOf("turn"),
    path: await figure.locator(".fig-drawing path").getAttribute("d"),
  });
  const seen = [await shown()];
  await handle.hover();
  const box = await handle.boundingBox();
  const space = await figure.locator(".spaces").first().boundingBox();
  if (!box || !space) throw new Error("The line is not drawn.");
  await mouse.down();
  await mouse.move(box.x + box.width / 2 + 3 * space.width, box.y, { steps: 3 });
  await mouse.up();
  seen.push(await shown());
  await keyboard.press("ArrowLeft");
  await keyboard.press("ArrowLeft");
  seen.push(await shown());
  expect(seen.map(({ width }) => width)).toEqual([4, 8, 0]);
  expect(new Set(seen.map(({ path }) => path)).size).toBe(3);
});

it("the lines above one that is dragged can be typed in", async () => {
  const figure = await named(await visit("lessons/12-check-real-code.html"), "moves");
  await figure.getByRole("textbox").fill("if dry:");
  expect(await figure.locator(".fig-note").innerText()).toBe("no indentation error");
  // This fails if the field lies over the line.
  await figure.locator(".fig-handle").click({ timeout: 5000 });
});

it.each([360, 1280])("a sketch wider than its figure can be scrolled, at %i px", async (width) => {
  const page = await visit("lessons/16-indent-and-dedent.html", {
    viewport: { width, height: 800 },
  });
  const figure = await named(page, "stream");
  const [field, body] = [figure.getByRole("textbox"), figure.locator(".fig-source .fig-body")];
  await field.fill(
    "def total(orders, discount):\n    for order in orders:\n        if order.paid:\n            for item in order.items:\n                charge(item, discount)\n    return 0",
  );
  const hidden = () => body.evaluate((box) => box.scrollWidth - box.clientWidth - box.scrollLeft);
  expect(await hidden()).toBeGreaterThan(50);
  await figure.locator(".fig-field").hover();
  await page.mouse.wheel(2000, 0);
  await expect.poll(hidden).toBeLessThan(2);
  const gap = async () => {
    const [typed, drawn] = [
      await field.boundingBox(),
      await body.locator("code").first().boundingBox(),
    ];
    return Math.abs(Number(typed?.x) - Number(drawn?.x));
  };
  await expect.poll(gap).toBeLessThan(1.5);
  await body.evaluate((box) => box.scrollTo(40, 0));
  await expect.poll(gap).toBeLessThan(1.5);
});
