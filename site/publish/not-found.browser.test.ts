import { readFileSync } from "node:fs";
import { join } from "node:path";
import sirv from "sirv";
import { expect, inject, it, onTestFinished } from "vitest";
import { listen } from "../server/serve.ts";
import { launchChromium } from "../testing/chromium.ts";

it("404.html leads home from any depth, under a sub-path that the build never knew", async () => {
  const { outDir } = inject("site");
  const files = sirv(join(outDir, "../.."), { dev: true });
  const missing = readFileSync(join(outDir, "404.html"));
  const server = await listen((request, response) => {
    files(request, response, () => void response.writeHead(404).end(missing));
  }, 0);
  onTestFinished(() => server.close());
  // `visit` would take the 404 itself for a fault.
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const home = new URL(new URL(inject("site").urls.http).pathname, server.url).href;
  for (const address of ["gone.html", "lessons/no/such/page"]) {
    await page.goto(home + address);
    await page.locator(`a[href="${home}"]`).click();
    expect(await page.locator("h1").textContent()).toBe("Offside");
  }
});
