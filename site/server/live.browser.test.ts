import { expect, it, onTestFinished, vi } from "vitest";
import { visit } from "../testing/browser.ts";
import { PAGE, PROSE_LINE, smallWorkbook, TEXT } from "../testing/workbook.ts";
import { preview } from "./preview.ts";

it("reloads a page when its lesson is edited, and shows why an edit broke the build", async () => {
  const { root, edit } = smallWorkbook();
  const server = await preview({ root, port: 0, report: vi.fn() });
  onTestFinished(server.close);
  const page = await visit(server.url + PAGE);

  edit(TEXT, "PROSE", "[Oolong](#gone)");
  expect(await page.locator(".build-error").innerText()).toContain(`${TEXT}:${PROSE_LINE}: `);

  edit(TEXT, "#gone", "#recap");
  await page.getByRole("link", { name: "Oolong" }).waitFor();
  expect(await page.locator(".build-error").count()).toBe(0);
});
