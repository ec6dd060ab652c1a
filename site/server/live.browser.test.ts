import { expect, it, onTestFinished, vi } from "vitest";
import { visit } from "../testing/browser.ts";
import { PAGE, smallWorkbook, TEXT } from "../testing/workbook.ts";
import { preview } from "./preview.ts";

it("reloads a page when its lesson is edited", async () => {
  const { root, edit } = smallWorkbook();
  const server = await preview({ root, port: 0, report: vi.fn() });
  onTestFinished(server.close);
  const page = await visit(server.url + PAGE);

  edit(TEXT, "PROSE", "[Oolong](#recap)");
  expect(await page.getByRole("link", { name: "Oolong" }).getAttribute("href")).toContain("#recap");
});
